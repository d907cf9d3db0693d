"""Times one session of the named kernel through Jupyter's client, and prints the figures as JSON."""

import json
import statistics
import subprocess
import sys
import time

from jupyter_client.manager import KernelManager


def timed(code):
    """Milliseconds from sending a cell until the kernel has replied and gone idle."""
    start = time.perf_counter()
    reply = client.execute_interactive(code, timeout=120, output_hook=lambda message: None)
    assert reply["content"]["status"] == "ok", reply
    return 1000 * (time.perf_counter() - start)


def resident_megabytes():
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(manager.provisioner.pid)])) / 1024


manager = KernelManager(kernel_name=sys.argv[1])
launched = time.perf_counter()
manager.start_kernel(stdout=subprocess.DEVNULL)
client = manager.client()
client.start_channels()
try:
    client.wait_for_ready(timeout=120)
    timed("1 + 1")
    first_result = 1000 * (time.perf_counter() - launched)
    small_cell = statistics.median(timed(f"const x{i}: number = {i}; x{i} * 2") for i in range(50))
    json.dump({"firstResult": first_result, "smallCell": small_cell, "memory": resident_megabytes()}, sys.stdout)
finally:
    client.stop_channels()
    manager.shutdown_kernel(now=True)
