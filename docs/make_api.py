"""Writes docs/api.md from the public names and their docstrings."""

import inspect
import re
from importlib import import_module
from pathlib import Path

PACKAGES = [
    "hybridqc",
    *(
        f"hybridqc.{name}"
        for name in ("hamiltonian", "sat", "reports", "reports.plots", "formats", "hybrid")
    ),
    *(f"hybridqc.{name}" for name in ("search", "sets", "reversible")),
]
INTRODUCTION = """\
# API reference

Every public name, from its docstring. `help()` also shows an example for each. `make generated`
writes this page.
"""


def prose(thing):
    """Return a docstring as Markdown, without its examples."""
    text = inspect.cleandoc(thing.__doc__ or "").split(">>>")[0].strip()
    text = re.sub(r"\n {8}", " ", text)
    text = re.sub(r"\n {4}([\w*]+): ", r"\n- `\1`: ", text)
    text = re.sub(r"^(Args|Attributes|Raises|Returns):$", r"\1:\n", text, flags=re.MULTILINE)
    return re.sub(r"\|(?![^`]*``)", r"\\|", text).replace("``", "`")


def call(name, thing):
    """Spell a signature, without annotations."""
    signature = inspect.signature(thing.__init__ if inspect.isclass(thing) else thing)
    parameters = [
        parameter.replace(annotation=parameter.empty)
        for parameter in signature.parameters.values()
        if parameter.name != "self"
    ]
    text = str(signature.replace(parameters=parameters, return_annotation=signature.empty))
    return name + re.sub(r"<factory>", "...", text)


def members(kind):
    """Yield a line for each documented method and property that a class itself defines."""
    for name, member in vars(kind).items():
        member = getattr(member, "__func__", member)
        if name.startswith("_") or not (inspect.isfunction(member) or isinstance(member, property)):
            continue
        if member.__doc__:
            label = name if isinstance(member, property) else call(name, member)
            yield f"- `.{label}`: {' '.join(prose(member).split(chr(10) * 2)[0].split())}"


def entry(name, thing):
    """Describe one public name."""
    if not (inspect.isfunction(thing) or isinstance(thing, type)):
        if callable(thing):
            return f"### `{name}`\n\nThe type `{thing}`."
        value = ", ".join(map(str, thing)) if isinstance(thing, tuple) else thing
        return f"### `{name}`\n\nA constant: {value}."
    plain = inspect.isclass(thing) and (
        issubclass(thing, BaseException) or inspect.isabstract(thing)
    )
    parts = [f"### `{name}`", "" if plain else f"`{call(name, thing)}`", prose(thing)]
    if inspect.isclass(thing):
        parts.append("\n".join(members(thing)))
    return "\n\n".join(filter(None, parts))


def page():
    """Return the whole reference."""
    parts, described = [INTRODUCTION.strip()], set()
    for package in PACKAGES:
        module = import_module(package)
        parts += [f"## `{package}`", prose(module)]
        for name in module.__all__:
            thing = getattr(module, name)
            if id(thing) not in described:
                described.add(id(thing))
                parts.append(entry(name, thing))
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    Path(__file__).with_name("api.md").write_text(page(), encoding="utf-8")
