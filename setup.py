from pathlib import Path
from sysconfig import get_config_var

from setuptools import Extension, setup
from setuptools.command.build import build
from setuptools.command.build_ext import build_ext

# One wheel serves Python 3.10 and later, except the free-threaded builds, which have no stable ABI.
STABLE_ABI = not get_config_var("Py_GIL_DISABLED")


class Build(build):
    def run(self) -> None:
        self.copy_tree("queries", str(Path(self.build_lib, "tree_sitter_xgo", "queries")))
        super().run()


class BuildExt(build_ext):
    def build_extension(self, ext: Extension) -> None:
        if self.compiler.compiler_type == "msvc":
            ext.extra_compile_args = ["/std:c11", "/utf-8"]
        else:
            ext.extra_compile_args = ["-std=c11", "-fvisibility=hidden"]
        if STABLE_ABI:
            ext.define_macros.append(("Py_LIMITED_API", "0x030A0000"))
        super().build_extension(ext)


setup(
    packages=["tree_sitter_xgo"],
    package_dir={"": "bindings/python"},
    package_data={"tree_sitter_xgo": ["*.pyi", "py.typed"]},
    include_package_data=False,
    ext_package="tree_sitter_xgo",
    ext_modules=[
        Extension(
            name="_binding",
            sources=["bindings/python/tree_sitter_xgo/binding.c", "src/parser.c", "src/scanner.c"],
            depends=[header.as_posix() for header in Path("src").rglob("*.h")],
            define_macros=[("PY_SSIZE_T_CLEAN", None), ("TREE_SITTER_HIDE_SYMBOLS", None)],
            include_dirs=["src"],
            py_limited_api=STABLE_ABI,
        )
    ],
    cmdclass={"build": Build, "build_ext": BuildExt},
    options={"bdist_wheel": {"py_limited_api": "cp310"}} if STABLE_ABI else {},
)
