import ast
from importlib import import_module
from pathlib import Path

import pytest

import hybridqc

SOURCE = Path(hybridqc.__file__).parent
LAYERS = [
    {"errors", "__version__"},
    {"reversible"},
    {"sets"},
    {"search"},
    {"hybrid"},
    {"constraints"},
    {"hamiltonian", "sat"},
    {"formats"},
    {"reports"},
    {"cli"},
]
PACKAGES = ["hybridqc", "hybridqc.reports.plots"]
PACKAGES += [f"hybridqc.{path.parent.name}" for path in sorted(SOURCE.glob("*/__init__.py"))]
LEVEL = {package: level for level, layer in enumerate(LAYERS) for package in layer}


def imported_packages(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            for alias in node.names:
                parts = ".".join(filter(None, [getattr(node, "module", ""), alias.name])).split(".")
                if parts[0] == "hybridqc":
                    yield parts[1]


def test_imports_point_down():
    for path in SOURCE.glob("*/**/*.py"):
        own = path.relative_to(SOURCE).parts[0]
        for other in imported_packages(path):
            assert other == own or LEVEL[other] < LEVEL[own], f"{path} imports {other}"


@pytest.mark.parametrize("package", PACKAGES)
def test_public_functions_and_classes_have_a_doctest(package):
    module = import_module(package)
    things = {name: getattr(module, name) for name in module.__all__}
    ours = {n: t for n, t in things.items() if getattr(t, "__module__", "").startswith("hybridqc")}
    assert [
        name for name, t in ours.items() if callable(t) and ">>>" not in (t.__doc__ or "")
    ] == []
