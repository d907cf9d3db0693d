"""Runs a JSON list of cells under the named kernel, and prints their outputs and any failure."""

import json
import subprocess
import sys

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in json.load(sys.stdin)])
client = NotebookClient(notebook, kernel_name=sys.argv[1], timeout=300, raise_on_iopub_timeout=True)
failure = None
try:
    client.execute(stdout=subprocess.DEVNULL)
except CellExecutionError:
    cell = [cell for cell in notebook.cells if "execution" in cell.metadata][-1]
    said = [output.get("text") or "\n".join(output.get("traceback", [])) for output in cell.outputs]
    failure = cell.source + "\n----\n" + "\n".join(said)

nbformat.validate(notebook)
json.dump({"outputs": [cell.outputs for cell in notebook.cells], "failure": failure}, sys.stdout)
