"""Prints the version of pandas and the least CPU milliseconds in which it loads a folder of tables."""

import sys
import time
from pathlib import Path

import pandas as pd


def load_ms(folder: Path) -> float:
    start = time.process_time()
    for path in folder.glob("*.csv"):
        pd.read_csv(path)
    return (time.process_time() - start) * 1000


if __name__ == "__main__":
    print(pd.__version__, min(load_ms(Path(sys.argv[1])) for _ in range(int(sys.argv[2]))))
