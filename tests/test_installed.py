"""Built as a wheel and run outside the checkout, the command has everything that it needs."""

import os
import shutil
import subprocess
import sys
import sysconfig
import zipfile

from nyrules.engine.jobs import registry
from support import ROOT

EACH_EXAMPLE = """
import sys
from nyrules.cli.main import app
for name in sys.argv[1:]:
    for arguments in (["template", name, "--example"], [name, f"{name}-example.xlsx", "--html", f"{name}.html"]):
        assert not app(arguments, standalone_mode=False)
"""


def test_the_wheel_runs_each_example(tmp_path):
    source = shutil.copytree(
        ROOT, tmp_path / "source", ignore=shutil.ignore_patterns(".*", "*.egg-info", "build", "out")
    )
    build = "from setuptools import build_meta; build_meta.build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=source, check=True, capture_output=True)
    zipfile.ZipFile(next((source / "dist").glob("*.whl"))).extractall(tmp_path / "site")
    assert sorted(path.name.split("-")[0] for path in (tmp_path / "site").iterdir()) == ["nyrules", "nyrules"]
    # With -S, Python does not read the file that points at the checkout.
    search = os.pathsep.join([str(tmp_path / "site"), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")])
    command = [sys.executable, "-S", "-c", EACH_EXAMPLE, *registry.SUMMARIES]
    subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": search}, check=True, capture_output=True)
    for name in registry.SUMMARIES:
        assert (tmp_path / f"{name}-example.{name}.xlsx").exists() and (tmp_path / f"{name}.html").exists()
