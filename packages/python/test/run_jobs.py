"""Runs the `main.py` of each job in this one process. Standard input has their folders and inputs, as JSON."""

import contextlib
import io
import json
import runpy
import sys
import traceback


def run(folder: str, inputs: list[str]) -> dict[str, str]:
    out, err = io.BytesIO(), io.BytesIO()
    stdout, stderr = io.TextIOWrapper(out), io.TextIOWrapper(err)
    sys.path[0] = folder
    with contextlib.redirect_stdout(stdout), contextlib.redirect_stderr(stderr):
        try:
            program = runpy.run_path(f"{folder}/main.py")
            if inputs:
                program["main"](inputs)
        except Exception:  # noqa: BLE001
            traceback.print_exc()
        stderr.flush()
    return {"stdout": out.getvalue().decode(), "stderr": err.getvalue().decode()}


print(json.dumps([run(*job) for job in json.load(sys.stdin)]))
