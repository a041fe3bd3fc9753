"""Puts the engine into the package. No jar is committed, so a checkout's Maven builds it."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent.parent


def engine_jar() -> Path:
    if ready := os.environ.get("CIRCPOWER_JAR"):
        return Path(ready)
    maven = shutil.which("mvn")
    if maven is None or not (ROOT / "pom.xml").is_file():
        raise SystemExit(
            "Building circpower from source needs the whole repository, Maven and a JDK, 17 or"
            " newer. The wheel needs none of them."
        )
    subprocess.run([maven, "-B", "-Dquick", "-Dmaven.test.skip", "package"], cwd=ROOT, check=True)
    return ROOT / "jobs" / "target" / "circpower.jar"


class BuildWithEngine(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        folder = Path("src" if self.editable_mode else self.build_lib, "circpower", "java")
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(engine_jar(), folder / "circpower.jar")
        shutil.copyfile(ROOT / "scripts" / "java.options", folder / "java.options")


setup(cmdclass={"build_py": BuildWithEngine})
