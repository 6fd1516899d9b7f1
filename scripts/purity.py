"""A contract for `lint-imports`: a package may use only the modules that are named as pure.

It follows the package's imports through the whole project, so that a file, a socket, a clock or
randomness cannot come in by way of a helper. It guards against slips, and is no sandbox.
"""

import ast
from collections import deque
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import cast

from grimp import ImportGraph
from importlinter import Contract, ContractCheck, fields, output

IMPURE_BUILTINS = {
    "__import__",
    "breakpoint",
    "eval",
    "exec",
    "hash",
    "id",
    "input",
    "open",
    "print",
}
"""They need no import. `hash` and `id` differ from one process to the next."""


class PureContract(Contract):
    package = fields.StringField()
    allowed_modules = fields.SetField(subfield=fields.StringField())

    def check(self, graph: ImportGraph, verbose: bool, **_: object) -> ContractCheck:
        package, allowed = cast(str, self.package), cast(set[str], self.allowed_modules)
        breaches: list[str] = []
        for module, chain in _loaded_by(graph, package).items():
            if _root(module) == _root(package):
                breaches += (f"{chain} calls {name}()" for name in _impure_calls(module))
            elif module not in allowed:
                breaches.append(f"{chain}, which is not among the allowed modules")
        return ContractCheck(kept=not breaches, metadata={"breaches": breaches})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for breach in check.metadata["breaches"]:
            output.print_error(breach, bold=False)


def _loaded_by(graph: ImportGraph, package: str) -> dict[str, str]:
    """Finds the modules that loading the package loads, each with a chain of imports to it."""
    chains = {module: module for module in sorted({package, *graph.find_descendants(package)})}
    waiting = deque(chains)
    while waiting:
        module = waiting.popleft()
        # Python runs a package's __init__.py before any module in it.
        parent = module.rpartition(".")[0] or module
        for loaded in sorted({parent, *graph.find_modules_directly_imported_by(module)}):
            if loaded not in chains:
                chains[loaded] = f"{chains[module]} -> {loaded}"
                waiting.append(loaded)
    return chains


def _root(module: str) -> str:
    return module.partition(".")[0]


def _impure_calls(module: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(_source_of(module).read_bytes())):
        match node:
            case ast.Call(func=ast.Name(id=name)) if name in IMPURE_BUILTINS:
                yield name


def _source_of(module: str) -> Path:
    """Finds a module's file without importing the packages above it."""
    root, *inner = module.split(".")
    spec = find_spec(root)
    assert spec and spec.origin
    path = Path(spec.origin).parent.joinpath(*inner)
    return path / "__init__.py" if (path / "__init__.py").exists() else path.with_suffix(".py")
