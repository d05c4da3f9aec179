import pytest
from sealing import PASSWORD, SLAB_PROJECT, Authority

import calcdoc


@pytest.fixture(scope="session")
def authority(tmp_path_factory):
    return Authority(tmp_path_factory.mktemp("keys"), "Autoridad de Pruebas Ñandú")


@pytest.fixture(scope="session")
def author(authority):
    return authority.issue("Diseñador de Prueba Número Uno")


@pytest.fixture(scope="session")
def reviewer(authority):
    return authority.issue("Revisión de Prueba")


@pytest.fixture(scope="session")
def unsigned(tmp_path_factory):
    folder = tmp_path_factory.mktemp("slab")
    (folder / "project.yaml").write_text(SLAB_PROJECT, encoding="utf-8")
    return calcdoc.load(folder).build()


@pytest.fixture(scope="session")
def signed(unsigned, author):
    return calcdoc.sign(unsigned, author, PASSWORD)


@pytest.fixture(scope="session")
def countersigned(signed, reviewer):
    return calcdoc.sign(signed, reviewer, PASSWORD, signed.with_name("dos.pdf"), reason="Revisión")
