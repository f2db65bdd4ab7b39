"""Frames, messages, summaries, sweeps and figures, as a user of pandas meets them."""

import inspect
import json
import os
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import clipogd

pytestmark = pytest.mark.filterwarnings("ignore::clipogd.ClipogdWarning")

EXAMPLES = Path(__file__).resolve().parents[3] / "docs/examples"
LOG = pd.DataFrame({"z": [1, 0, 1, 0, 1, 0], "y": [5.0, 1.0, 7.0, 2.0, 9.0, 6.0]})
SMALL = {"rounds": 40, "reps": 48}


@pytest.fixture
def pyplot():
    pytest.importorskip("matplotlib").use("agg")
    from matplotlib import pyplot

    yield pyplot
    pyplot.close("all")


def test_series_whose_indexes_differ_are_refused():
    with pytest.raises(clipogd.ClipogdError, match="z and y have different indexes"):
        clipogd.analyze(z=LOG.z, y=LOG.y.sort_values(), p=0.5)
    with pytest.raises(clipogd.ClipogdError, match=r"data and covariates\['x'\] have different"):
        clipogd.analyze(LOG, covariates={"x": LOG.y[::-1]}, p=0.5)
    assert clipogd.analyze(z=LOG.z, y=LOG.y.to_numpy(), p=0.5).effect == 4


@pytest.mark.parametrize("names", [(2024, 2023), ("2024", "2023"), ("2", "1")])
def test_a_frames_names_are_its_names(names):
    result = clipogd.simulate(pd.DataFrame({2023: [1, 2], 2024: [4, 7]}), y1=names[0], y0=names[1], reps=1)
    assert (result.rows.rounds[0], result.rows.ate[0]) == (2, 4)


def test_every_row_is_a_row_and_unused_columns_do_not_matter():
    class Unreadable:
        def __hash__(self):
            raise AssertionError("An unused column was read")

    notes = ["# 1", "a", "b", "c", "d", "Average"]
    wide = pd.DataFrame({"note": notes, "user_id": [[1]] * 6, "x": Unreadable(), **LOG})
    assert clipogd.analyze(wide, p=0.5).rows.equals(clipogd.analyze(LOG, p=0.5).rows)
    with pytest.raises(clipogd.ClipogdError, match=r"'user_id'\) does not hold one number"):
        clipogd.analyze(wide, p=0.5, unit="user_id")


@pytest.mark.parametrize("kind", ["object", "category", "string"])
def test_arms_outcomes_and_groups_may_be_labels(kind):
    words = pd.DataFrame({"arm": ["new", "old"] * 4, "status": list("bbblbllb"), "city": list("xxxxyyyy")}, dtype=kind)
    labels = {"treated": "new", "event": "b", "p": 0.5}
    framed = clipogd.analyze(words, treatment="arm", outcome="status", groups="city", **labels)
    apart = clipogd.analyze(z=words.arm, y=words.status, groups=words.city, **labels)
    assert framed.effect == apart.effect == 0.25
    assert framed.groups.effect.tolist() == apart.groups.effect.tolist() == [0.5, 0]


def test_types_keep_their_meaning():
    ids = pd.array([2**60 + user for user in (1, 2, 1, 3, 4, 5)], dtype="Int64")
    frame = LOG.assign(z=LOG.z == 0, y=LOG.y.map("${}".format), user=ids, day=pd.date_range("2026-01-01", periods=6))
    assert clipogd.analyze(frame, treated=False, unit="user", p=0.5).effect == 7.5 - 3
    dated = clipogd.analyze(frame, treated=False, covariates="day", p=0.5)
    assert dated.effect == pytest.approx(clipogd.analyze(LOG, covariates={"x": range(6)}, p=0.5).effect)
    kept = clipogd.impute(frame.assign(n=[1, None] * 3), z="z", y="y", keep=["user", "day", "n"], effect=0).rows
    assert (kept.user[0], kept.day[5], kept.n.isna().sum()) == (str(2**60 + 1), "2026-01-06", 3)
    assert len(clipogd.impute(frame.assign(n=[None] + [1] * 5), complete_rows=True, effect=0).rows) == 5


def test_messages_name_the_callers_arguments_and_rows():
    gappy = LOG.assign(y=LOG.y.where(LOG.y != 7)).set_axis(list("abcdef"))
    with pytest.raises(clipogd.ClipogdError, match=r"position 2 \(index 'c'\).*missing_as=0.*drop_missing=True"):
        clipogd.analyze(gappy, p=0.5)
    dropped = clipogd.analyze(z=gappy.z, y=gappy.y, p=0.5, drop_missing=True)
    assert "(drop_missing=True), the first at position 2 (index 'c')" in dropped.warnings[0]
    days = pd.DataFrame({"z": [1, 0] * 3, "y": [30, 20, 35, 22, 31, 28], "visitors": [900, 950, 980, 870, 910, 990]})
    assert any('add trials="visitors"' in warning for warning in clipogd.analyze(days, p=0.5).warnings)
    with pytest.raises(clipogd.ClipogdError, match="confidence=0.95"):
        clipogd.plan(alpha=0.05)


def test_every_function_has_documented_arguments_and_takes_its_own_request():
    for name in "simulate scale plan analyze next impute trace designs estimators populations measures".split():
        function = getattr(clipogd, name)
        assert all(f"{argument}: " in function.__doc__ for argument in inspect.signature(function).parameters)
    first = clipogd.simulate(design="etc", estimator="aipw", format="json", **SMALL)
    assert clipogd.simulate(**first.request).rows.equals(first.rows)


def test_a_result_prints_as_a_summary_and_holds_the_rest():
    found = pickle.loads(pickle.dumps(clipogd.analyze(LOG.rename(columns={"y": "<b>"}), y="<b>", p=0.5)))
    assert "Effect   4 " in repr(found) and "in the data frame" in repr(found)
    assert "<th>arm</th>" in found._repr_html_() and "'&lt;b&gt;'" in found._repr_html_()
    assert "p_value" in dir(found) and not hasattr(found, "pvalue")
    assert "--" not in repr(clipogd.simulate(population="gaussian", path=2, looks=20, **SMALL))


def test_catalogs_list_what_there_is():
    assert "step=" in clipogd.designs().rows.set_index("name").parameters["clip-ogd"]
    assert "hajek" in list(clipogd.estimators().rows.name) and "binary" in repr(clipogd.populations())
    assert "report" in clipogd.measures(show="allocation").formula


def test_samples_are_the_files(tmp_path):
    options = {"population": "gaussian", "looks": 2, **SMALL}
    clipogd.simulate(samples=tmp_path / "samples.csv", **options)
    written = pd.read_csv(tmp_path / "samples.csv", float_precision="round_trip")
    pd.testing.assert_frame_equal(clipogd.simulate(samples=True, **options).samples, written, check_exact=True)


def test_a_sweep_gives_the_rows_of_its_single_calls(pyplot):
    designs = ["etc", {"clip-ogd": {"step": np.array([0.1, 0.25]), "batch": 2}}]
    swept = clipogd.simulate(population=["binary", {"gaussian": {"sd1": 0.3}}], designs=designs, samples=True, **SMALL)
    single = clipogd.simulate(population="gaussian:sd1=0.3", designs="clip-ogd:step=0.25,batch=2", **SMALL).rows
    last = swept.rows.iloc[5]
    assert (last.population, last.population_sd1, last.design_step) == ("gaussian:sd1=0.3", 0.3, 0.25)
    assert last[single.columns].equals(single.iloc[0].rename(5))
    assert swept.rows.design_step.isna().tolist() == [True, False, False] * 2
    assert swept.samples.groupby("population").size().tolist() == [3 * 48] * 2
    assert [ax.get_title().splitlines()[1] for ax in swept.plot()] == swept.request["population"]
    with pytest.raises(clipogd.ClipogdError, match="a call for each"):
        clipogd.trace(population=["binary", "gaussian"])
    with pytest.raises(clipogd.ClipogdError, match="Give a number or a word"):
        clipogd.simulate(designs={"clip-ogd": {"step": "1,batch=2"}})


def test_a_sweep_names_its_best_and_draws_every_curve(pyplot, tmp_path):
    sweep = {"p": "0.05..0.95:19", "y1": np.array([1, 3])}
    result = clipogd.scale(population="constant:y0=1", designs="bernoulli", sweep=sweep, rounds=[20, 40], reps=16)
    assert result.best.design_p.tolist() == [0.5, 0.5, 0.75, 0.75]
    assert result.best.ties.tolist() == [[]] * 4
    assert [ax.get_title().splitlines()[1] for ax in result.plot()] == ["y1 = 1", "y1 = 3"]
    ax = result.plot(figure="regret")[0]
    ax.figure.savefig(tmp_path / "regret.png")
    legend = ax.get_legend().get_window_extent()
    assert len(ax.get_legend().get_texts()) == 19
    assert ax.bbox.x1 < legend.x0 < legend.x1 < ax.figure.bbox.x1


def test_the_figures_are_those_of_the_report_in_a_home_folder(pyplot, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    options = {"population": "gaussian", "path": 4, "looks": 2, "rounds": 40, "reps": 3000}
    saved, plain = clipogd.simulate(out="~/study", **options), clipogd.simulate(**options)
    assert sorted(plain.figures) == sorted(file.stem for file in (tmp_path / "study").glob("*.svg"))
    assert plain._figures == saved._figures
    assert [plain.plot(figure=name).get_xlabel() for name in plain.figures[:2]] == ["Estimate", "Round t"]
    with pytest.raises(clipogd.ClipogdError, match="no figure 'paths'.*estimates"):
        plain.plot(figure="paths")


def test_ten_million_units_and_a_covariate():
    x = np.arange(10**7) % 7.0
    row = clipogd.simulate(y1=x + 2, y0=x, covariates={"x": x}, designs="bernoulli", reps=1).rows.iloc[0]
    assert (row.rounds, row.ate) == (10**7, 2)


def test_the_notebook_runs(pyplot, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    cells = json.loads(Path("pilot-to-plan.ipynb").read_text())["cells"]
    names = {}
    exec(os.linesep.join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"), names)
    rings = [line.get_xydata().tolist() for line in names["axes"].get_lines() if line.get_markersize() > 10]
    assert rings == [[[units, 0.8]] for units in names["plan"].rows.rounds]
    assert (names["axes"].get_xlabel(), names["axes"].get_ylabel()) == ("Units T", "Power")
    assert names["splits"].rows.population_sd1.tolist() == [0.1] * 3 + [0.4] * 3


def test_warnings_and_errors_have_codes():
    result = clipogd.analyze(z=[1, 0, 0], y=[5.0, 1.0, 2.0], p=0.5)
    assert [message["text"] for message in result.messages] == result.warnings
    assert "single_unit_arm" in [message["code"] for message in result.messages]
    with pytest.raises(clipogd.ClipogdError) as caught:
        clipogd.simulate(designs="a' [99999999999999999999]")
    assert caught.value.reason == "unknown_name"
    assert "a' [99999999999999999999]" in str(caught.value)


def test_ratios_strata_and_units_of_two_columns():
    visits = pd.DataFrame({
        "site": [1, 1, 1, 1, 2, 2, 2, 2, 2], "patient": [1, 2, 3, 4, 1, 2, 3, 4, 4], "z": [1, 1, 0, 0, 0, 0, 1, 1, 1],
        "y": [2, 4, 1, 1, 1, 3, 1, 2, 1], "n": [2, 3, 2, 4, 3, 3, 2, 2, 1]})
    result = clipogd.analyze(visits, unit=["site", "patient"], per="n", p_by="site")
    assert (result.rounds, result.effect) == (8, pytest.approx(0.5))
    assert clipogd.analyze(z=visits.z, y=visits.y, per=visits.n, p=0.5).effect == pytest.approx(0.5)
    assert clipogd.analyze(z=[1, 0, 1], y=[1, 2, None], p=0.5, planned=10).pending == 1
