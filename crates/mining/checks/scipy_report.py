"""The report's figures and tests, worked out again from the tables with pandas and SciPy."""

from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from scipy import stats

# One number for each player.
Values: TypeAlias = "pd.Series[Any]"
Result: TypeAlias = dict[str, float]
# By test id and level.
Results: TypeAlias = dict[tuple[str, str | None], Result]

PLAY = ["session_id", "play_id"]
HARMFUL = ["bacterium", "virus", "mite", "pollen", "dust", "cholesterol", "alcohol", "boss"]
MIN_PLAYERS, MIN_GROUP_PLAYERS = 5, 3


class Logs:
    """The tables of an export, each row with the columns of its play and its session."""

    def __init__(self, folder: Path) -> None:
        def read(name: str) -> pd.DataFrame:
            return pd.read_csv(folder / f"{name}.csv", low_memory=False)

        self.sessions = read("sessions")
        self.plays = read("plays").merge(self.sessions, on="session_id")
        self.plays["mirror"] = np.where(self.plays["hand"] == "left", -1, 1)
        labels = self.plays[
            [*PLAY, "player_id", "level", "mode", "mirror", "mm_per_unit", "start_ms"]
        ]
        self.events, self.touches, self.samples, self.entities, gestures = (
            read(name).merge(labels, on=PLAY)
            for name in ("events", "touches", "accelerometer", "entities", "gestures")
        )
        self.swipes = gestures.query("kind == 'swipe' and mode == 'swipe'").copy()
        right, up = self.swipes["x1"] - self.swipes["x0"], self.swipes["y0"] - self.swipes["y1"]
        self.swipes["angle_deg"] = np.degrees(np.arctan2(right, up))
        self.swipes["length"] = np.hypot(right, up)
        self.taps = self.events.query(
            "mode == 'tap' and kind in ['hit', 'miss', 'wrong_hit']"
        ).copy()
        for axis in "xy":
            self.taps[f"d{axis}"] = self.taps[axis] - self.taps[f"target_{axis}"]
        self.hits = self.taps.query("kind == 'hit'")


def pooled_figures(logs: Logs) -> Result:
    figures = {f"tap.offset.mean_{axis}": float(logs.hits[f"d{axis}"].mean()) for axis in "xy"}
    for key, kind in (("hits", "hit"), ("misses", "miss"), ("wrong_hits", "wrong_hit")):
        figures[f"tap.{key}"] = float((logs.taps["kind"] == kind).sum())
    columns = {f"swipe.{name}": logs.swipes[name] for name in ("angle_deg", "length")}
    columns |= {f"accelerometer.{axis}": logs.samples[axis] for axis in "xyz"}
    for key, column in columns.items():
        figures |= {
            f"{key}.n": len(column),
            f"{key}.mean": column.mean(),
            f"{key}.sd": column.std(),
        }
    return figures


def holm(p_values: list[float]) -> list[float]:
    """By its definition: the largest Bonferroni product among the p-values up to one's own."""
    products = [(p, p * sum(other >= p for other in p_values)) for p in p_values]
    return [min(1, max(product for p, product in products if p <= own)) for own in p_values]


def each(rows: pd.DataFrame, values: Any) -> Values:
    return rows.assign(value=values).groupby("player_id")["value"].mean().dropna()


def t_test(values: Values, null: float = 0) -> Result:
    if len(values) < MIN_PLAYERS:
        return {}
    test = stats.ttest_1samp(values.to_numpy(float), null)
    low, high = test.confidence_interval()
    result = {
        "mean": values.mean(),
        "low": float(low),
        "high": float(high),
        "p": float(test.pvalue),
    }
    return result | {"players": len(values), "effect_size": (values.mean() - null) / values.std()}


def between(values: Values, names: Values, least_sd: float = 0) -> Result:
    groups = [g.to_numpy(float) for _, g in values.groupby(names) if len(g) >= MIN_GROUP_PLAYERS]
    if len(groups) < 2:
        return {}
    for place, group in enumerate(groups):
        if group.std(ddof=1) < least_sd:
            groups[place] = group.mean() + least_sd * stats.zscore(np.arange(len(group)), ddof=1)
    groups.sort(key=lambda group: float(group.mean()))
    first, second, *others = groups
    p = max(
        float(stats.f_oneway(first, second, *others, equal_var=e).pvalue) for e in (True, False)
    )
    top, bottom = groups[-1], groups[0]
    low, high = stats.ttest_ind(top, bottom, equal_var=False).confidence_interval()
    d = float(stats.ttest_ind(top, bottom).statistic) * (1 / len(top) + 1 / len(bottom)) ** 0.5
    return {
        "mean": top.mean() - bottom.mean(),
        "low": float(low),
        "high": float(high),
        "p": p,
        "effect_size": d,
    }


def level_tests(logs: Logs) -> Results:
    spawns = logs.events[
        (logs.events["kind"] == "spawn") & logs.events["entity_kind"].isin(HARMFUL)
    ]
    results: Results = {
        ("players.spawn_x", None): t_test(each(spawns, spawns["x"].clip(0, 480) - 240))
    }
    for level, rows in spawns.groupby("level"):
        results["players.spawn_x", str(level)] = t_test(each(rows, rows["x"].clip(0, 480) - 240))
    for level, plays in logs.plays.groupby("level"):
        won = each(plays, plays["outcome"] == "won") > 0
        if len(won) >= MIN_PLAYERS:
            low, high = stats.binomtest(int(won.sum()), len(won)).proportion_ci()
            p = float(stats.binomtest(int(won.sum()), len(won), alternative="less").pvalue)
            results["players.winners", str(level)] = {"low": 100 * low, "high": 100 * high, "p": p}
    for level, plays in logs.plays.query("mode == 'swipe'").groupby("level"):
        results["swipe.flat_pace", str(level)] = flat_pace(logs, plays)
    return results


def flat_pace(logs: Logs, plays: pd.DataFrame) -> Result:
    launches = logs.events.query("kind == 'launch'").merge(plays[PLAY], on=PLAY)
    launches["stretch"] = (launches["t_ms"] - launches["start_ms"]) // 5000
    shots = launches.groupby([*PLAY, "stretch"]).size().unstack(fill_value=0)
    shots = shots.reindex(
        pd.MultiIndex.from_frame(plays[PLAY]), columns=range(1, 120), fill_value=0
    )
    counts = pd.DataFrame(shots.to_numpy(float)).where(
        np.arange(1, 120) < plays[["played_ms"]].to_numpy() // 5000
    )
    steps = counts.diff(axis=1)
    shared = ((steps.sum() - steps) / (steps.count() - 1).clip(lower=1)).fillna(0)
    chance = (steps * (steps - shared)).mean(axis=1) / 2
    swings = each(plays, ((counts.var(axis=1) - chance) / counts.mean(axis=1) ** 2).to_numpy())
    result = t_test(swings, 0.2**2)
    result["p"] = float(
        stats.ttest_1samp(swings.to_numpy(float), 0.2**2, alternative="less").pvalue
    )
    return result | {name: 100 * max(result[name], 0) ** 0.5 for name in ("mean", "low", "high")}


def screen_and_sensor_tests(logs: Logs) -> dict[str, Result]:
    downs = logs.touches.query("phase == 'down' and 0 <= x <= 480 and 0 <= y <= 800")
    x, y = downs["x"] / 240 - 1, downs["y"] / 400 - 1
    depths = {"right": x, "lower": y, "central": 0.5**0.5 - np.maximum(x.abs(), y.abs())}
    results = {
        f"screen.{half}_half": t_test(each(downs, 50 + 50 * np.sign(d)), 50)
        for half, d in depths.items()
    }
    rows, devices = logs.samples, logs.sessions.set_index("player_id")["device"]
    measures = {axis: each(rows, rows[axis]) for axis in "xyz"}
    for a, b in (("x", "y"), ("x", "z"), ("y", "z")):
        results[f"accelerometer.{a}_minus_{b}"] = t_test(measures[a] - measures[b])
    measures["total"] = each(rows, np.linalg.norm(rows[["x", "y", "z"]], axis=1))
    measures["noise"] = rows.groupby("player_id")[["x", "y", "z"]].var().mean(axis=1) ** 0.5
    return results | {
        f"accelerometer.devices_{name}": between(v, devices) for name, v in measures.items()
    }


def small_targets(logs: Logs) -> Result:
    taps = logs.taps.reset_index(drop=True)
    enemies = logs.entities[logs.entities["entity_kind"].isin(HARMFUL)].query("mode == 'tap'")
    near = taps.query("kind != 'hit'").reset_index().merge(enemies, on=PLAY, suffixes=("", "_e"))
    near["gap"] = np.hypot(near["x"] - near["x_e"], near["y"] - near["y_e"]) - near["radius_e"]
    near = near.query("0 <= t_ms - t_ms_e <= 250 and gap * mm_per_unit < 10")
    nearest = near.sort_values("gap").groupby("index")["radius_e"].first()
    width = 2 * taps["radius"].where(taps["kind"] == "hit", nearest) * taps["mm_per_unit"]
    failed = 100.0 * (taps["kind"] != "hit")
    return t_test(
        (each(taps, failed.where(width < 7)) - each(taps, failed.where(width >= 7))).dropna()
    )


def mode_tests(logs: Logs) -> dict[str, Result]:
    def thumb(rows: pd.DataFrame, axis: str) -> Values:
        return each(
            rows, rows[f"d{axis}"] * rows["mm_per_unit"] * (rows["mirror"] if axis == "x" else 1)
        )

    swipes, hits, plays = logs.swipes, logs.hits, logs.plays
    results = {
        "swipe.lean": t_test(each(swipes, swipes["angle_deg"])),
        "swipe.lean_mirrored": t_test(each(swipes, swipes["angle_deg"] * swipes["mirror"])),
        "tap.offset_x_unmirrored": t_test(each(hits, hits["dx"] * hits["mm_per_unit"])),
        "tap.small_targets": small_targets(logs),
    }
    for axis in "xy":
        results[f"tap.offset_{axis}"] = t_test(thumb(hits, axis))
        results[f"tap.wrong_{axis}"] = t_test(thumb(logs.taps.query("kind == 'wrong_hit'"), axis))

    puzzles, moves = plays.query("mode == 'puzzle'"), logs.events.query("mode == 'puzzle'")
    efforts = {"time": each(puzzles, puzzles["end_ms"] - puzzles["start_ms"])}
    for kind in ("undo", "hint"):
        made = (moves["kind"] == kind).groupby(moves["player_id"]).sum()
        efforts[f"{kind}s"] = made / puzzles.groupby("player_id").size()
    for name, effort in efforts.items():
        if effort.nunique() > 1:
            test = stats.pearsonr(
                each(puzzles, puzzles["difficulty"]).to_numpy(float), effort.to_numpy(float)
            )
            low, high = test.confidence_interval()
            figures = {"mean": test.statistic, "low": low, "high": high, "p": test.pvalue}
            results[f"puzzle.{name}"] = {key: float(figure) for key, figure in figures.items()}

    hands = logs.sessions.set_index("player_id")["hand"]
    measures = {
        "swipe_angle": each(swipes, swipes["angle_deg"]),
        "swipe_length": each(swipes, swipes["length"] * swipes["mm_per_unit"]),
        "tap_x": thumb(hits, "x"),
        "tap_y": thumb(hits, "y"),
        "tap_errors": each(logs.taps, 100 * (logs.taps["kind"] != "hit")),
    }
    results["groups.wins"] = between(
        each(plays, 100 * (plays["outcome"] == "won")), hands, least_sd=35
    )
    return results | {f"groups.{name}": between(values, hands) for name, values in measures.items()}


def expected_tests(logs: Logs) -> Results:
    """Every test that `logs report --by hand` should run on these logs."""
    overall = screen_and_sensor_tests(logs) | mode_tests(logs)
    results = level_tests(logs) | {(name, None): result for name, result in overall.items()}
    return {key: result for key, result in results.items() if result}
