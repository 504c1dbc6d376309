"""Times one solver on one workload, in a process of its own. JSON comes in and goes out."""

import json
import resource
import sys
import time
from importlib import import_module
from pathlib import Path

# Short workloads are repeated until this much time has gone, or this many times.
ENOUGH_SECONDS = 5
MOST_REPEATS = 15


def peak_megabytes(solver):
    if solver in ("gecode", "qqwing"):
        return resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    # `getrusage` would count the process that started this one.
    status = Path("/proc/self/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def measure(solver, task, argument, warm_up):
    module = import_module(f"benchmarks.solvers.{solver}")
    if not hasattr(module, task):
        raise NotImplementedError
    work, reported = getattr(module, task), getattr(module, "seconds", lambda: 0)
    work(warm_up)
    reported()
    times, end = [], time.perf_counter() + ENOUGH_SECONDS
    while len(times) < MOST_REPEATS and time.perf_counter() < end:
        start = time.perf_counter()
        answer = work(argument)
        times.append(reported() or time.perf_counter() - start)
        # Each repeat is printed, so that a solver cut off in a later one keeps what it has done.
        megabytes = peak_megabytes(solver)
        print(json.dumps({"answer": answer, "times": times, "megabytes": megabytes}), flush=True)


if __name__ == "__main__":
    try:
        measure(**json.load(sys.stdin))
    except NotImplementedError:
        print(json.dumps({"skipped": "no model"}))
    except ImportError as error:
        print(json.dumps({"skipped": str(error)}))
