"""What a whole building needs under each country's codes, in order.

`procedure: guatemala` in a project names the package `guatemala` here, which defines `SCHEMA` and `design`. A package
without them is a part that several countries take. The modules beside the packages serve every procedure.
"""
