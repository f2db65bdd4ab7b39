"""The installed package, beside the command line that it installs."""

import io
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import clipogd

pytestmark = pytest.mark.filterwarnings("ignore::clipogd.ClipogdWarning")

ENDLESS = {"population": "gaussian", "rounds": 10**12}
RANDOM = np.random.default_rng(1)
UNITS = pd.DataFrame({"y1": RANDOM.random(50), "y0": RANDOM.random(50) / 3, "x": RANDOM.normal(size=50)})


def command_line(line, table=None):
    text = None if table is None else table.to_csv(index=False)
    out = subprocess.run(["clipogd", *line.split()], input=text, text=True, capture_output=True, check=True).stdout
    return pd.read_csv(io.StringIO(out), float_precision="round_trip")


def assert_same(found, expected):
    pd.testing.assert_frame_equal(found, expected, check_exact=True)


def estimate(shift=0):
    return clipogd.analyze(p=0.5, z=[1, 0], y=[1 + shift, 0]).rows.estimate[0]


def workers(parent):
    found = subprocess.run(["pgrep", "-f", f"serve --client {parent}$"], text=True, capture_output=True)
    return [int(pid) for pid in found.stdout.split()]


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_the_package_has_the_version_of_its_jar():
    from importlib.metadata import version

    assert clipogd.simulate(reps=1).run["version"] == version("clipogd")
    assert "site-packages" in clipogd.__file__


def test_columns_and_frames_give_the_command_lines_rows():
    seed = -(2**63) + 1
    expected = command_line(
        f"simulate --data - --covariate x --design sigmoid-ftrl --estimator ridge --estimator hajek --reps 99"
        f" --seed {seed} --format csv",
        UNITS,
    )
    options = {"designs": "sigmoid-ftrl", "estimators": ("ridge", "hajek"), "reps": np.int32(99), "seed": seed}
    result = clipogd.simulate(y1=UNITS.y1, y0=list(UNITS.y0), covariates=UNITS[["x"]], rounds=None, **options)
    assert_same(result.rows, expected)
    assert result.request["seed"] == seed
    assert np.isnan(result.rows.neyman_regret[1])
    assert_same(clipogd.simulate(UNITS, covariates=["x"], **options).rows, expected)


def test_counts_units_and_categories_come_as_columns():
    counted = clipogd.analyze(p="observed", z=[1, 0], y=[30, 10], trials=[100, 200]).rows
    assert (counted.rounds[0], counted.effect[0]) == (300, pytest.approx(0.25))
    log = pd.DataFrame({"user": list("aabcd"), "z": [1, 1, 1, 0, 0], "y": [4, 5, 7, 1, 3], "city": "Oslo"})
    merged = clipogd.analyze(p=0.5, z=log.z, y=log.y, unit=log.user, per_unit="sum", groups=log[["city"]])
    assert (merged.groups.group[0], merged.groups.effect[0]) == ("city=Oslo", 6)
    assert clipogd.analyze(log, p=0.5, unit="user", per_unit="sum").rows.equals(merged.rows)


def test_a_trace_is_analyzed_and_imputed_as_on_the_command_line():
    log = clipogd.trace(population="grouped", design="own", formulas={"own": "p = 0.4 + g1 / 5"}, rounds=40).rows
    assert list(log) == ["round", "p", "z", "y", "g1", "g2"]
    assert_same(clipogd.analyze(p=log.p, z=log.z == 1, y=log.y).rows, command_line("analyze - --format csv", log))
    made = clipogd.impute(treatment=log.z.astype("Int64"), outcome=log.y, keep={"p": log.p}, method="resample")
    assert_same(made.rows, command_line("impute - --keep p --method resample", log))


def test_a_population_and_a_measure_are_formulas():
    formulas = {"flat": "y1 = 2\ny0 = 1", "gaps": "state all = 0\nall += y1 - y0\nreport all"}
    reports = clipogd.simulate(formulas=formulas, designs="efron", rounds=10, reps=3, path=2).reports
    assert (list(reports["round"]), list(reports["mean"])) == ([5, 10], [5, 10])
    assert list(clipogd.trace(formulas=formulas, rounds=3).rows["all"]) == [1, 2, 3]


@pytest.mark.filterwarnings("ignore::clipogd.ClipogdWarning")
def test_efrons_coin_cancels_a_drift_under_means():
    """The reference is for these very units, which only NumPy's generator can make."""
    y0 = np.linspace(0, 6, 200) + np.random.default_rng(3).normal(size=200)
    row = clipogd.simulate(y1=y0 + 0.3, y0=y0, designs="efron", estimators="means", reps=100_000).rows.iloc[0]
    assert row.empirical_normalized_variance == pytest.approx(5.39, abs=4 * row.empirical_normalized_variance_se)


def test_a_long_column_crosses_with_every_digit():
    y = RANDOM.normal(size=100_001) * 10.0 ** RANDOM.integers(-300, 40, size=100_001)
    assert np.array_equal(clipogd.trace(y1=y, y0=y, design="bernoulli").rows.y, y)
    narrow = UNITS.astype("float32").assign(y0=lambda frame: frame.y1)
    assert np.array_equal(clipogd.trace(narrow).rows.y, narrow.y1.astype(float))


def test_a_pilot_is_a_frame_or_its_columns():
    pilot = pd.DataFrame({"arm": [1, 0] * 25, "spend": UNITS.y1[:50]})
    options = {"lift": "20%", "designs": "bernoulli", "precision": 0.1}
    plan = clipogd.plan(pilot=pilot, y="spend", **options)
    assert plan.rows.ate[0] == pytest.approx(0.2 * pilot.spend[pilot.arm == 0].mean())
    assert plan.rows.equals(clipogd.plan(z=pilot.arm, y=pilot.spend, **options).rows)


def test_looks_and_the_next_probability():
    study = clipogd.simulate(population="gaussian", designs="bernoulli", rounds=100, reps=32, looks=[0.5, 1])
    assert list(study.looks["round"]) == [50, 100]
    log = pd.DataFrame({"z": [1, 0, 1, 0, 1] * 8, "y": [3, 1, 7, 2, None] * 8})
    found = clipogd.next(z=log.z, y=log.y, p=0.5, design="clip-sdt").rows
    assert found.to_dict("records") == [{"round": 41, "probability": pytest.approx(0.8), "pending": 8}]
    assert found.equals(clipogd.next(log, p=0.5, design="clip-sdt").rows)
    assert "next" not in clipogd.__all__


def test_scale_and_plan_draw_themselves():
    pytest.importorskip("matplotlib").use("agg")
    study = clipogd.scale(population="gaussian", rounds=np.array([1e2, 1e3]), reps=32)
    assert list(study.fits.design) == ["bernoulli", "clip-ogd"]
    assert list(study.plot().get_lines()[1].get_ydata()) == list(study.rows.neyman_regret[2:])
    plan = clipogd.plan(population="binary", precision=0.1)
    assert_same(plan.rows, command_line("plan --population binary --precision 0.1 --format csv"))
    legend = [text.get_text() for text in plan.plot().get_legend().get_texts()]
    assert legend[:2] + legend[-1:] == ["bernoulli", "clip-sdt", "target 80%"]
    assert list(study.plot("bias").get_lines()[0].get_ydata()) == list(study.rows.bias[:2])
    assert "fewest units" in repr(plan)


@pytest.mark.parametrize(
    "options, message",
    [
        ({"y1": [1, None], "y0": [0, 0]}, r"y1\[1\] is a missing"),
        ({"y1": [1, 2], "y0": pd.Series([pd.NA, 0], dtype="Int64", index=[7, 8])}, r"y0\[0\] \(index 7\) is a"),
        ({"y1": np.ma.masked_array([1.0, 2.0], [0, 1]), "y0": [0, 0]}, r"y1\[1\] is a missing"),
        ({"y1": [1, 2], "y0": [0, 0], "covariates": {"age": [1, np.inf]}}, r"covariates\['age'\]\[1\] is past the"),
        ({"y1": [1, "a"], "y0": [0, 0]}, r"y1\[1\] is not a number"),
        ({"y1": np.ones((2, 2)), "y0": [0, 0]}, "2 dimensions"),
        ({"data": pd.DataFrame({"y1": [1, 2, None], "y0": 0})}, "The data frame: position 2, column 1"),
        ({"y1": pd.date_range("2026-01-01", periods=2), "y0": [0, 0]}, "dates"),
        ({"seed": 2.0**60}, "as an int"),
        ({"seed": 2**63}, "seed"),
        ({"repz": 5}, "Did you mean 'reps'"),
    ],
)
def test_bad_input_is_an_exception(options, message):
    with pytest.raises(clipogd.ClipogdError, match=message):
        clipogd.simulate(**options)


def test_warnings_are_pythons_and_point_at_the_caller():
    with pytest.warns(clipogd.ClipogdWarning, match="no groups") as caught:
        result = clipogd.simulate(designs=["mgate"], rounds=10, reps=1)
    assert [str(each.message) for each in caught] == result.warnings
    assert caught[0].filename == __file__


def test_ctrl_c_ends_long_work_under_a_bar_and_spares_the_worker(monkeypatch):
    estimate()
    before = workers(os.getpid())
    screen = io.StringIO()
    monkeypatch.setattr(sys, "stderr", screen)
    # A shell's background job inherits Ctrl-C as ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)

    def interrupt():
        wait_until(lambda: "0%" in screen.getvalue())
        os.kill(os.getpid(), signal.SIGINT)

    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        clipogd.simulate(**ENDLESS)
    assert estimate() == 1
    assert len(before) == 1 and workers(os.getpid()) == before


def test_a_dead_worker_is_an_error_and_is_replaced():
    estimate()
    threading.Timer(0.2, os.kill, [workers(os.getpid())[0], signal.SIGKILL]).start()
    with pytest.raises(clipogd.JavaError, match="starts it anew"):
        clipogd.simulate(**ENDLESS)
    assert estimate() == 1


def test_threads_and_forks_get_their_own_answers():
    with ThreadPoolExecutor(4) as threads:
        answers = threads.map(estimate, range(40))
        with multiprocessing.get_context("fork").Pool(1) as forked:
            assert forked.map(estimate, [5, 6]) == [6, 7]
        assert list(answers) == list(range(1, 41))


def test_paths_start_from_the_present_folder_and_java_may_warn_or_have_no_locale(tmp_path, monkeypatch):
    UNITS.to_csv(tmp_path / "unités.csv")
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("JAVA_OPTS", "-XX:+UseLargePages")
    assert clipogd.simulate(Path("unités.csv"), reps=1).rows.rounds[0] == 50


def test_a_killed_interpreter_leaves_no_worker():
    script = f"from clipogd import *; simulate(reps=1); print(flush=True); simulate(progress=False, **{ENDLESS})"
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as child:
        child.stdout.readline()
        time.sleep(0.2)
        assert len(workers(child.pid)) == 1
        child.kill()
        wait_until(lambda: not workers(child.pid))


@pytest.mark.parametrize("said, message", [(None, "no Java in JAVA_HOME"), ('java version "1.8.0"', "Java 8, which")])
def test_no_fit_java_says_what_to_install(tmp_path, monkeypatch, said, message):
    if said:
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin/java").write_text(f"#!/bin/sh\necho '{said}' >&2\n")
        (tmp_path / "bin/java").chmod(0o755)
    clipogd.shutdown()
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(clipogd.JavaError, match=f"{message}.*Install Java 17"):
        estimate()
