"""How much input is read. Each limit is far above real use; docs/units-and-tables.md lists them."""

MB = 2**20

LARGEST_FILE = 50 * MB
LARGEST_YAML = 2 * MB
LARGEST_UNPACKED = 400 * MB  # all the parts of a workbook
MOST_SHEETS = 1_000
MOST_ROWS = 500_000
MOST_COLUMNS = 500
MOST_CELLS = 20_000_000  # of a sheet, with the empty ones between them
LONGEST_VALUE = 10_000  # characters of a cell or a YAML value
MOST_CHARACTERS = 100_000_000  # once a sheet's shared texts or a YAML file's aliases are expanded
DEEPEST_YAML = 30
MOST_YAML_VALUES = 200_000  # once aliases are expanded
DEEPEST_EXTENDS = 20
LINES_ABOVE_HEADER = 40
