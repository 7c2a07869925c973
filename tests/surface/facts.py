"""Lists what users can rely on, as one fact a line. At a release, record them:

python -m tests.surface.facts > tests/surface/VERSION.txt
"""

import contextlib
import dataclasses
import inspect
import io
import json
import tempfile
import typing
from importlib import import_module
from pathlib import Path

import hybridqc
from hybridqc.cli import main
from hybridqc.cli.parser import make_parser

FILES = {
    "formula.cnf": "p cnf 5 4\n1 2 3 0\n-1 -2 4 0\n-3 -4 5 0\n-5 1 -2 0\n",
    "roads.edges": "a b 1\nb c 2\nc d 3\nd a 4\na c 5\nb d 6\n",
}
COMMANDS = [
    "solve petersen --qubits 12 --seed 1",
    "solve gp-101-2 --qubits 0 --timeout 1e-9",
    "sat formula.cnf --qubits 20 --seed 1",
    "tsp roads.edges --qubits 20 --seed 1",
    "report petersen --construction walk",
    "report petersen --budgets 0,12",
]


def modules():
    """Yield each module that has a public surface."""
    packages = sorted(Path(hybridqc.__file__).parent.glob("*/__init__.py"))
    for name in ("errors", "reports.plots", *(path.parent.name for path in packages)):
        yield import_module(f"hybridqc.{name}")
    yield hybridqc


def of_python():
    """Yield the public names, with their members and parameters."""
    for module in modules():
        for name in module.__all__:
            yield from _of_thing(f"{module.__name__}.{name}", getattr(module, name))


def _of_thing(name, thing):
    yield name
    if inspect.isfunction(thing) or inspect.ismethod(thing):
        yield from _of_call(name, thing)
    elif inspect.isclass(thing) and thing.__module__.startswith("hybridqc"):
        ours = [base for base in thing.__mro__ if base.__module__.startswith("hybridqc")]
        if any("__init__" in vars(base) for base in ours):
            yield from _of_call(name, thing.__init__)
        yield from (f"{name} is a {base.__name__}" for base in ours[1:] if _is_public(base))
        if inspect.isabstract(thing):
            yield f"{name} must define {', '.join(sorted(thing.__abstractmethods__))}"
        members = {member for base in ours for member in vars(base)}
        if dataclasses.is_dataclass(thing):
            members |= {field.name for field in dataclasses.fields(thing)}
        if issubclass(thing, hybridqc.reversible.Block) and len(ours) > 1:
            members = {field.name for field in dataclasses.fields(thing)}  # the rest is Block's
        for member in sorted(member for member in members if not member.startswith("_")):
            yield from _of_thing(f"{name}.{member}", getattr(thing, member, None))


def _is_public(base):
    return any(vars(module).get(base.__name__) is base for module in modules())


def _of_call(name, function):
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    named = [p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    yield f"{name} needs {', '.join(p.name for p in named if p.default is p.empty) or 'nothing'}"
    for place, p in enumerate(named):
        if p.kind != p.KEYWORD_ONLY:
            yield f"{name} takes {p.name} at {place}"
        if p.kind != p.POSITIONAL_ONLY:
            yield f"{name} takes {p.name}="
        if p.default is not p.empty:
            yield f"{name} defaults to {p.name}={p.default!r}"
    for p in parameters:
        if p.kind == p.VAR_KEYWORD and str(p.annotation).startswith("Unpack"):
            (options,) = typing.get_args(eval(p.annotation, function.__globals__))
            yield from (f"{name} takes {option}=" for option in options.__annotations__)


def _commands():
    return make_parser()._subparsers._group_actions[0].choices


def of_flags():
    """Yield the flags of each command, with their defaults and choices."""
    for name, command in _commands().items():
        needed = [action.dest for action in command._actions if action.required]
        yield f"hybridqc {name} needs {', '.join(sorted(needed))}"
        for action in command._actions:
            for flag in action.option_strings:
                yield f"hybridqc {name} {flag}"
                yield from (f"hybridqc {name} {flag} {choice}" for choice in action.choices or ())
                if action.default not in (None, "==SUPPRESS=="):
                    yield f"hybridqc {name} {flag} defaults to {action.default!r}"


def of_json():
    """Yield the keys that some runs of each command print."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, text in FILES.items():
            Path(name).write_text(text)
        for command in COMMANDS:
            if command.split()[0] in _commands():
                with contextlib.redirect_stdout(io.StringIO()) as output:
                    main([*command.split(), "--json"])
                for key in _keys(json.loads(output.getvalue())):
                    yield f"hybridqc {command} --json prints {key}"


def _keys(value):
    if isinstance(value, list):
        for item in value:
            yield from _keys(item)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield key
            yield from (f"{key}.{below}" for below in _keys(inner))


def facts():
    """Return all facts, in order."""
    return list(dict.fromkeys([*of_python(), *of_flags(), *of_json()]))


if __name__ == "__main__":
    print("\n".join(facts()))
