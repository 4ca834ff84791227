// Draws the charts of a report from the data in the page. The colours stay apart for colour-blind readers.
(() => {
  "use strict";
  const data = JSON.parse(document.getElementById("data").textContent);
  const [BLUE, ORANGE, GREEN, RED, GREY] = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#999999"];
  const byId = id => document.getElementById(id);
  document.body.classList.add("scripted");

  // A number gets six digits, and more where its range is narrow beside its size.
  const short = (number, span = Math.abs(number)) => {
    const digits = 6 + Math.max(0, Math.min(10, Math.round(Math.log10(Math.abs(number) / span)) - 1) || 0);
    const rounded = Number(Number(number).toPrecision(digits));
    return rounded !== 0 && (Math.abs(rounded) < 1e-3 || (Math.abs(rounded) >= 1e7 && digits === 6))
      ? rounded.toExponential() : String(rounded);
  };
  const text = (variable, value) =>
    variable.labels[value] ?? short(value, variable.log ? value : variable.max - variable.min);

  // A user's names must never be parsed as HTML, so a tooltip is an element of plain text.
  const lines = (...texts) => {
    const box = document.createElement("div");
    box.style.whiteSpace = "pre";
    box.textContent = texts.join("\n");
    return box;
  };

  // An axis places each value. ECharts zooms a logarithmic axis wrongly, so ours is a linear one of the logarithms.
  const logarithmic = (least, option) => ({
    place: value => value === null ? null : Math.log10(Math.max(least, value)),
    option: { type: "value", axisLabel: { formatter: at => short(Number((10 ** at).toPrecision(3))), hideOverlap: true },
      ...option },
  });
  const linear = (low, high, option) => ({
    place: value => value === null ? null : Math.max(low, Math.min(high, value)),
    show: value => short(value, high - low || undefined),
    option: { type: "value", axisLabel: { formatter: at => short(at, high - low || undefined), hideOverlap: true },
      ...option },
  });

  // Values far beyond all others, such as penalties, are drawn at the edge, so that they do not flatten the rest.
  const fitnessAxis = (values, name) => {
    const sorted = [...new Set(values.filter(value => value !== null))].sort((a, b) => a - b);
    const at = part => sorted[Math.round(part * (sorted.length - 1))];
    const reach = 10 * (at(0.75) - at(0.25)) || Infinity;
    const inner = sorted.filter(value => Math.abs(value) < 1e300 && Math.abs(value - at(0.5)) <= reach);
    const kept = [...inner, ...(data.bestIsFeasible && data.best !== null ? [data.best] : [])];
    return linear(Math.min(...kept), Math.max(...kept), { scale: true, name });
  };

  // A best that falls by powers of ten gets a logarithmic axis of at most eight of those.
  const progressAxis = values => {
    const positive = values.filter(value => value > 0 && value < 1e30);
    const [least, top] = [Math.min(...positive), Math.max(...positive)];
    if (values.some(value => value < 0) || !(top > 100 * least)) {
      const ordinary = values.filter(value => Math.abs(value) < 1e30 || value === data.best);
      return linear(Math.min(...ordinary), Math.max(...ordinary), { scale: true, name: "Best fitness" });
    }
    const axis = logarithmic(Math.max(least, 1e-8 * top), { scale: true, minInterval: 1, name: "Best fitness" });
    return { ...axis, place: value => axis.place(Math.min(top, value)), show: short };
  };

  const variableAxis = (variable, option) => {
    const more = { name: variable.name, ...option };
    if (variable.labels.length > 0) {
      return { place: value => value, option: { type: "category", data: variable.labels, ...more } };
    }
    return variable.log
      ? logarithmic(variable.min, { min: Math.log10(variable.min), max: Math.log10(variable.max), ...more })
      : linear(variable.min, variable.max,
          { min: variable.min, max: variable.max, minInterval: variable.whole ? 1 : 0, ...more });
  };

  const BELOW = { nameLocation: "middle", nameGap: 26 };
  // An idle variable is null, and a point has no place on its axis.
  const placed = points => points.filter(point => point[0] !== null && point[1] !== null);
  const dots = (name, points, color, symbolSize, more) =>
    ({ type: "scatter", name, data: placed(points), symbolSize, progressive: 0, itemStyle: { color }, ...more });
  const line = (name, points, color, more) =>
    ({ type: "line", name, data: points, symbolSize: 4, itemStyle: { color }, ...more });
  const STAR = { symbol: "diamond", z: 9, itemStyle: { color: RED, opacity: 1, borderColor: "#fff" } };
  const LOST = "failed, NaN or infinite";
  const CROSS = { symbol: "path://M0 1L1 0L5 4L9 0L10 1L6 5L10 9L9 10L5 6L1 10L0 9L4 5Z" };
  const verdict = (item, fitness) => item.seriesName === LOST ? "Failed, NaN or infinite"
    : item.seriesName === "infeasible" || (item.seriesName === "best" && !data.bestIsFeasible)
      ? `Objective ${fitness}, infeasible` : `Fitness ${fitness}`;

  const draw = (id, xAxis, yAxis, series, tip, more) => {
    const element = byId(id);
    if (!echarts.getInstanceByDom(element)) {
      // ECharts swallows the wheel even where it does not zoom, so it only gets to see it with Ctrl.
      ["wheel", "mousewheel"].forEach(type => element.addEventListener(type,
        event => event.ctrlKey || event.stopPropagation(), { capture: true, passive: true }));
    }
    const chart = echarts.getInstanceByDom(element) ?? echarts.init(element);
    chart.setOption({
      animation: false,
      grid: { left: 12, right: 24, top: 36, bottom: 62, containLabel: true },
      legend: { bottom: 0, type: "scroll" },
      tooltip: { confine: true, formatter: item => lines(...tip(item.value, item)) },
      toolbox: { feature: { dataZoom: { filterMode: "none" } } },
      dataZoom: [{ xAxisIndex: 0 }, { yAxisIndex: 0 }].map(axis =>
        ({ type: "inside", filterMode: "none", zoomOnMouseWheel: "ctrl", moveOnMouseMove: "ctrl",
           preventDefaultMouseMove: false, ...axis })),
      xAxis,
      yAxis: { nameTextStyle: { align: "left" }, ...yAxis },
      series: series.filter(each => each.data.length > 0),
      ...more,
    }, true);
    return chart;
  };

  const drawProgress = () => {
    const axis = progressAxis(data.curve.map(spot => spot[1]));
    const spot = (evaluations, value) => [evaluations, axis.place(value), value];
    const onCurve = counts => counts.filter(count => count >= data.curve[0][0])
      .map(count => spot(count, data.curve.filter(each => each[0] <= count).pop()[1]));
    draw("progress", { name: "Evaluations", max: "dataMax", axisLabel: { hideOverlap: true }, ...BELOW }, axis.option, [
      line("best", data.curve.map(each => spot(...each)), BLUE, { step: "end" }),
      dots("restart", onCurve(data.restarts), ORANGE, 6),
      dots("fork", onCurve(data.forks), GREEN, 8, { symbol: "triangle" }),
    ], value => [`Evaluation ${value[0]}`, `Fitness ${axis.show(value[2])}`]);
  };

  // The points come best first, and the feasible ones before the others.
  const drawSlice = variable => {
    const [across, up] = [variableAxis(variable, BELOW), fitnessAxis(data.fitness, "Fitness")];
    const spot = (value, fitness) => [across.place(value), up.place(fitness), fitness, value];
    const points = variable.values.map((value, k) => spot(value, data.fitness[k]));
    const worst = data.fitness[data.feasible - 1] < data.fitness[0] ? -Number.MAX_VALUE : Number.MAX_VALUE;
    draw("slice", across.option, up.option, [
      dots("evaluation", points.slice(0, data.feasible), BLUE + "55", 5),
      dots("infeasible", points.slice(data.feasible), GREY + "77", 5),
      dots(LOST, variable.lost.map(value => spot(value, worst)), RED, 8, CROSS),
      line("best at each value", variable.profile.map(each => spot(...each)), ORANGE, { z: 5 }),
      dots("best", [spot(variable.best, data.best)], RED, 14, STAR),
    ], (value, item) => [`${variable.name} = ${text(variable, value[3])}`, verdict(item, up.show(value[2]))]);
  };

  const drawMap = (i, j) => {
    const [first, second] = [data.variables[i], data.variables[j]];
    const [across, up] = [variableAxis(first, BELOW), variableAxis(second, {})];
    const spot = (x, y, fitness, rank) => [across.place(x), up.place(y), fitness, rank, x, y];
    const points = data.fitness.map((fitness, k) => spot(first.values[k], second.values[k], fitness, k));
    const { show } = fitnessAxis(data.fitness);
    // Traps and cubes are in the coordinates of the genes, which on a logarithmic variable are natural logarithms.
    const gene = (variable, at) => variable.log ? at / Math.LN10 : at;
    const outlines = (name, shapes, color) => i === data.plane[0] && j === data.plane[1]
      ? shapes.map(shape => line(name, shape.map(([x, y]) => [gene(first, x), gene(second, y)]), color,
          { showSymbol: false, silent: true, lineStyle: { width: 1 } }))
      : [];
    draw("map", across.option, up.option, [
      dots("evaluation", points.slice(0, data.feasible).reverse(), BLUE, 6, { z: 3 }),
      dots("infeasible", points.slice(data.feasible), GREY + "55", 4, { symbol: "rect" }),
      dots(LOST, first.lost.map((x, k) => spot(x, second.lost[k], 0, 0)), RED, 8, CROSS),
      ...outlines("trap", data.traps, ORANGE),
      ...outlines("cube", data.cubes, GREEN),
      dots("best", [spot(first.best, second.best, data.best, 0)], RED, 14, STAR),
    ], (value, item) => [`${first.name} = ${text(first, value[4])}`, `${second.name} = ${text(second, value[5])}`,
      verdict(item, show(value[2]))], data.feasible === 0 ? {} : {
      visualMap: { seriesIndex: 0, dimension: 3, min: 0, max: Math.max(1, data.feasible - 1), hoverLink: false,
        text: ["worse", "better"], orient: "horizontal", left: "center", bottom: 22, itemWidth: 10, itemHeight: 110,
        inRange: { color: ["#08306b", "#4292c6", "#f0e442"] } },
      grid: { left: 12, right: 24, top: 36, bottom: 84, containLabel: true },
    });
  };

  const chooser = (id, names, first, redraw) => {
    const select = byId(id);
    names.forEach((name, i) => select.add(new Option(name, i)));
    select.selectedIndex = first;
    select.addEventListener("change", redraw);
    return select;
  };

  const showVariables = () => {
    // The page holds each value as its way from the variable's origin.
    data.variables.forEach(variable => ["values", "lost"].forEach(key =>
      variable[key] = variable[key].map(way => way === null ? null : variable.origin + way)));
    const names = data.variables.map(variable => variable.name);
    const along = chooser("along", names, 0, () => drawSlice(data.variables[along.selectedIndex]));
    drawSlice(data.variables[0]);
    if (names.length > 1) {
      const first = data.chosen && !data.plane.includes(-1) ? data.plane : [0, 1];
      const redraw = () => drawMap(across.selectedIndex, up.selectedIndex);
      const across = chooser("across", names, first[0], redraw);
      const up = chooser("up", names, first[1], redraw);
      redraw();
    }
  };

  const showFront = ({ objectives, points }) => {
    const slider = Object.assign(byId("pick"), { min: 0, max: points.length - 1, value: points.length >> 1 });
    const told = k => objectives.map((name, i) => `${name}: ${points[k].texts[i]}`);
    const axis = (select, more) => {
      const values = points.map(point => point.at[select.selectedIndex]);
      const ordinary = values.filter(value => Math.abs(value) < 1e30);
      const kept = ordinary.length > 0 ? ordinary : values;
      const option = { scale: true, name: objectives[select.selectedIndex], ...more };
      return linear(Math.min(...kept), Math.max(...kept), option);
    };
    let axes = [];
    const spot = k => [...[across, up].map((select, i) => axes[i].place(points[k].at[select.selectedIndex])), k];
    const pick = k => {
      slider.value = k;
      byId("picked").textContent = told(k).join("; ");
      byId("solution").textContent = points[k].solution;
      echarts.getInstanceByDom(byId("front")).setOption({ series: [{ name: "picked", data: [spot(k)] }] });
    };
    const redraw = () => {
      axes = [axis(across, BELOW), axis(up, {})];
      draw("front", axes[0].option, axes[1].option, [
        dots("front", points.map((point, k) => spot(k)), BLUE, 7),
        dots("picked", [spot(0)], RED, 14, STAR),
      ], value => told(value[2]));
      pick(Number(slider.value));
    };
    const across = chooser("frontAcross", objectives, 0, redraw);
    const up = chooser("frontUp", objectives, 1, redraw);
    slider.addEventListener("input", () => pick(Number(slider.value)));
    redraw();
    echarts.getInstanceByDom(byId("front")).on("click", item => pick(item.value[2]));
  };

  if (data.front) {
    showFront(data.front);
  }
  if (data.residuals?.length > 0) {
    draw("residuals", { name: "Number", max: "dataMax", minInterval: 1, ...BELOW },
      { name: "Residual", axisLabel: { formatter: at => short(at) } }, [dots("residual", data.residuals, BLUE, 5)],
      value => [`Residual ${value[0]}`, short(value[1])]);
  }
  if (data.curve?.length > 0 && byId("progress")) {
    drawProgress();
  }
  if (data.variables?.length > 0) {
    showVariables();
  }
  addEventListener("resize", () =>
    document.querySelectorAll(".chart").forEach(element => echarts.getInstanceByDom(element)?.resize()));
})();
