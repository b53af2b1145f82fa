"""Prints the time in ms of each request to a fresh engine. The arguments: which kind, how many, and which client."""

import json
import random
import subprocess
import sys
import time

import heatprint
from heatprint._launcher import find_launcher

DRAW = random.Random(1).uniform


def model():
    decay = {"model": "dm-decay", "fraction": 1e-8, "lifetime": 10 ** DRAW(6, 16)}
    return {"sources": ["adiabatic-cooling", "acoustic-dissipation", decay]}


def cosmology():
    return {"cosmology": {"omega_b": DRAW(0.02, 0.025)}}


def spectra():
    return {"outputs": ["anisotropies"], "range": {"l_max": 2500}, **cosmology()}


class BareClient:
    """Writes a request to the pipe, and parses the reply."""

    def __init__(self):
        self.engine = None

    def run(self, scenario):
        if self.engine is None:
            self.engine = subprocess.Popen([find_launcher(None), "pipe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.engine.stdin.write(json.dumps({"command": "run", "scenario": scenario}).encode() + b"\n")
        self.engine.stdin.flush()
        reply = json.loads(self.engine.stdout.readline())
        assert "error" not in reply, reply

    def close(self):
        if self.engine is not None:
            self.engine.communicate()


draw = {"model": model, "cosmology": cosmology, "spectra": spectra}[sys.argv[1]]
bare = BareClient()
run = {"pipe": bare.run, "package": heatprint.run}[sys.argv[3]]
times = []
for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    run(draw())
    times.append(1e3 * (time.perf_counter() - start))
bare.close()
print(json.dumps({"ms": times}))
