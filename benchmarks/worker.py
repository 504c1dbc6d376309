"""Times one solver on one workload, in a process of its own. JSON comes in and goes out."""

import json
import resource
import sys
import time
from importlib import import_module

# Short workloads are repeated until this much time has gone, or this many times.
ENOUGH_SECONDS = 5
MOST_REPEATS = 15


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
        who = resource.RUSAGE_CHILDREN if solver in ("gecode", "qqwing") else resource.RUSAGE_SELF
        megabytes = resource.getrusage(who).ru_maxrss / 1024
        print(json.dumps({"answer": answer, "times": times, "megabytes": megabytes}), flush=True)


if __name__ == "__main__":
    try:
        measure(**json.load(sys.stdin))
    except NotImplementedError:
        print(json.dumps({"skipped": "no model"}))
    except ImportError as error:
        print(json.dumps({"skipped": str(error)}))
