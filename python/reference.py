"""Writes docs/python-reference.md from the signatures and docstrings of the package.

It reads the source and imports none of it, so it needs no build: `python3 python/reference.py`.
"""

import ast
import itertools
import re
from collections.abc import Iterator
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent / "vlist"
PAGE = PACKAGE.parents[1] / "docs" / "python-reference.md"
WIDTH = 110

HEAD = """# Python reference

<!-- Made by python/reference.py. Edit the docstrings, and run that again. -->

[Python](python.md) introduces the package, and [Types](#types) explains the names in these signatures."""

ARGUMENT = re.compile(r"(\w+(?:, \w+)*): (.*)")


def parsed(path: Path) -> ast.Module:
    return ast.parse(path.read_text(encoding="utf-8"))


def prose(docstring: str | None) -> Iterator[str]:
    """Paragraphs of Markdown. Lines such as `radius: ..` become a list, and examples become code."""
    for paragraph in docstring.split("\n\n") if docstring else []:
        arguments = [ARGUMENT.fullmatch(line) for line in paragraph.splitlines()]
        if paragraph.startswith(">>>"):
            yield f"```pycon\n{paragraph}\n\n```"
        elif all(arguments):
            yield "\n".join(f"- `{one[1].replace(', ', '`, `')}`: {one[2]}" for one in arguments if one)
        else:
            yield paragraph


def code(node: ast.AST) -> str:
    return ast.unparse(node).replace("'", '"').replace("_options.", "").replace("_reports.", "")


def parameter(argument: ast.arg, default: ast.expr | None = None) -> str:
    return code(argument) + ("" if default is None else f" = {code(default)}")


def signature(name: str, function: ast.FunctionDef) -> str:
    given = function.args
    defaults = [None] * (len(given.args) - len(given.defaults)) + given.defaults
    parts = [parameter(*pair) for pair in zip(given.args, defaults, strict=True) if pair[0].arg != "self"]
    if given.vararg or given.kwonlyargs:
        parts.append("*" + (code(given.vararg) if given.vararg else ""))
    parts += map(parameter, given.kwonlyargs, given.kw_defaults)
    if given.kwarg:
        parts.append(f"**{code(given.kwarg)}")
    end = ")" if function.returns is None or function.name == "__init__" else f") -> {code(function.returns)}"
    pieces = [f"{part}, " for part in parts[:-1]] + ["".join(parts[-1:]) + end]
    lines = [f"{name}("]
    for piece in pieces:
        if len(lines[-1] + piece) > WIDTH:
            lines.append("    ")
        lines[-1] += piece
    return "\n".join(["```python", *map(str.rstrip, lines), "```"])


def of_function(name: str, function: ast.FunctionDef) -> Iterator[str]:
    yield signature(name, function)
    yield from prose(ast.get_docstring(function))


def of_class(name: str, definition: ast.ClassDef) -> Iterator[str]:
    yield from prose(ast.get_docstring(definition))
    if "ValueError" in map(code, definition.bases):
        yield "It is a `ValueError`."
    members = [member for member in definition.body if isinstance(member, ast.FunctionDef)]
    properties = [member for member in members if "property" in map(code, member.decorator_list)]
    for member in members:
        if member.name == "__init__":
            yield from of_function(name, member)
    if properties:
        yield "Its properties are:"
        yield "\n".join(
            f"- `{one.name}: {code(one.returns or ast.Name('Any'))}`. {ast.get_docstring(one)}"
            for one in properties
        )
    for member in members:
        if member not in properties and not member.name.startswith("_"):
            yield f"### {name}.{member.name}"
            yield from of_function(f"{definition.name}.{member.name}", member)


def exported(folder: Path) -> dict[str, ast.stmt | None]:
    """What a package imports from its own modules, by name, with the definition of each function or class."""
    found: dict[str, ast.stmt | None] = {}
    for statement in parsed(folder / "__init__.py").body:
        if isinstance(statement, ast.ImportFrom):
            (source,) = folder.glob(f"{statement.module}.py*")
            own = {
                one.name: one
                for one in parsed(source).body
                if isinstance(one, ast.FunctionDef | ast.ClassDef)
            }
            found |= {alias.asname or alias.name: own.get(alias.name) for alias in statement.names}
    return found


def of_package(name: str, folder: Path) -> Iterator[str]:
    yield f"## {name}"
    yield from prose(ast.get_docstring(parsed(folder / "__init__.py")))
    definitions = dict(sorted(exported(folder).items()))
    if "__version__" in definitions:
        yield f"`{name}.__version__` is the version, as a string."
    titles = {f"{name}.{own}": definition for own, definition in definitions.items() if definition}
    yield ", ".join(f"[{title.split('.')[-1]}](#{title.replace('.', '').lower()})" for title in titles)
    for title, definition in titles.items():
        yield f"### {title}"
        if isinstance(definition, ast.FunctionDef):
            yield from of_function(title, definition)
        elif isinstance(definition, ast.ClassDef):
            yield from of_class(title, definition)


def keywords(definition: ast.ClassDef, module: ast.Module) -> str:
    """A set of keywords without a docstring serves only its own module, and another may have its name."""
    if docstring := ast.get_docstring(definition):
        return " ".join(part.removeprefix("- ") for part in prose(docstring))
    functions = [one for one in module.body if isinstance(one, ast.FunctionDef)]
    users = [f"`{one.name}`" for one in functions if f"Unpack[{definition.name}]" in code(one.args)]
    keys = [f"`{code(key)}`" for key in definition.body]
    return f"for {', '.join(users)}, these are {', '.join(keys)}."


def types(signatures: str) -> Iterator[str]:
    """A list item for each alias and set of keywords that the signatures name, unless it has a section."""
    public = exported(PACKAGE)
    for module in map(parsed, PACKAGE.rglob("*.py")):
        for statement, following in itertools.pairwise([*module.body, ast.Pass()]):
            if isinstance(statement, ast.AnnAssign) and code(statement.annotation) == "TypeAlias":
                name, value = code(statement.target), code(statement.value or statement)
                note = ast.get_docstring(ast.Module([following], [])) or ""
                words = note if value == "Any" else f"`{value}`. {note}"
            elif isinstance(statement, ast.ClassDef) and "total=False" in map(code, statement.keywords):
                name, words = statement.name, keywords(statement, module)
            else:
                continue
            if name not in public and re.search(rf"(: |-> |\| |\[){name}\b", signatures):
                yield f"- `{name}`: {' '.join(words.split())}"


def page() -> str:
    parts = [HEAD, *of_package("vlist", PACKAGE), *of_package("vlist.dask", PACKAGE / "dask")]
    signatures = "\n".join(part for part in parts if part.startswith("```python"))
    return "\n\n".join([*parts, "## Types", "\n".join(sorted(types(signatures)))]) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
