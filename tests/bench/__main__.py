"""`make bench`. The method is in docs/performance.md."""

import tempfile
from pathlib import Path

from tests.bench import latency, throughput

with tempfile.TemporaryDirectory() as name:
    latency.core()
    latency.start_up(Path(name))
    throughput.compare(Path(name))
