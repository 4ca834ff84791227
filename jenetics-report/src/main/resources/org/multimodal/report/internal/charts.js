// Draws the charts of a report from the data in the page. The colours stay apart for colour-blind readers.
(() => {
  "use strict";
  const data = JSON.parse(document.getElementById("data").textContent);
  const [BLUE, ORANGE, GREEN, RED, GREY] = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#999999"];
  document.body.classList.add("scripted");

  const short = number => {
    const rounded = Number(Number(number).toPrecision(6));
    return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e7)
      ? rounded.toExponential() : String(rounded);
  };
  const text = (variable, value) => variable.labels[value] ?? short(value);

  // A user's names must never be parsed as HTML, so a tooltip is an element of plain text.
  const lines = (...texts) => {
    const box = document.createElement("div");
    box.style.whiteSpace = "pre";
    box.textContent = texts.join("\n");
    return box;
  };

  // Values that span many powers of ten get a logarithmic axis, on which zero lies at the least positive one.
  const fitnessAxis = (values, name) => {
    const positive = values.filter(value => value > 0);
    const least = Math.max(Math.min(...positive), 1e-30 * Math.max(...positive));
    const log = values.every(value => value >= 0) && Math.max(...positive) > 100 * least;
    return {
      place: value => log ? Math.max(least, value) : value,
      option: { type: log ? "log" : "value", scale: true, name, axisLabel: { formatter: short, hideOverlap: true } },
    };
  };

  const variableAxis = (variable, option) => ({
    ...(variable.labels.length > 0
      ? { type: "category", data: variable.labels }
      : { type: variable.log ? "log" : "value", min: variable.min, max: variable.max,
          minInterval: variable.whole ? 1 : 0, axisLabel: { formatter: short, hideOverlap: true } }),
    name: variable.name,
    ...option,
  });

  const BELOW = { nameLocation: "middle", nameGap: 26 };
  // An idle variable is null, and a point has no place on its axis.
  const placed = points => points.filter(point => point[0] !== null && point[1] !== null);
  const dots = (name, points, color, symbolSize, more) =>
    ({ type: "scatter", name, data: placed(points), symbolSize, progressive: 0, itemStyle: { color }, ...more });
  const line = (name, points, color, more) =>
    ({ type: "line", name, data: points, symbolSize: 4, itemStyle: { color }, ...more });
  const STAR = { symbol: "diamond", z: 9, itemStyle: { color: RED, opacity: 1, borderColor: "#fff" } };

  const draw = (id, xAxis, yAxis, series, tip, more) => {
    const element = document.getElementById(id);
    const chart = echarts.getInstanceByDom(element) ?? echarts.init(element);
    chart.setOption({
      animation: false,
      grid: { left: 12, right: 24, top: 36, bottom: 62, containLabel: true },
      legend: { bottom: 0, type: "scroll" },
      tooltip: { confine: true, formatter: item => lines(...tip(item.value)) },
      toolbox: { feature: { dataZoom: { filterMode: "none" } } },
      // The wheel alone keeps scrolling the page.
      dataZoom: [{ xAxisIndex: 0 }, { yAxisIndex: 0 }].map(axis =>
        ({ type: "inside", filterMode: "none", zoomOnMouseWheel: "ctrl", moveOnMouseMove: "ctrl",
           preventDefaultMouseMove: false, ...axis })),
      xAxis,
      yAxis: { nameTextStyle: { align: "left" }, ...yAxis },
      series: series.filter(each => each.data.length > 0),
      ...more,
    }, true);
  };

  const drawProgress = () => {
    const axis = fitnessAxis(data.curve.map(spot => spot[1]), "Best fitness");
    const spot = (evaluations, value) => [evaluations, axis.place(value), value];
    const onCurve = counts => counts.filter(count => count >= data.curve[0][0])
      .map(count => spot(count, data.curve.filter(each => each[0] <= count).pop()[1]));
    draw("progress", { name: "Evaluations", max: "dataMax", axisLabel: { hideOverlap: true }, ...BELOW }, axis.option, [
      line("best", data.curve.map(each => spot(...each)), BLUE, { step: "end" }),
      dots("restart", onCurve(data.restarts), ORANGE, 6),
      dots("fork", onCurve(data.forks), GREEN, 8, { symbol: "triangle" }),
    ], value => [`Evaluation ${value[0]}`, `Fitness ${short(value[2])}`]);
  };

  // The points come best first, and the feasible ones before the others.
  const drawSlice = variable => {
    const axis = fitnessAxis(data.fitness, "Fitness");
    const spot = (value, fitness) => [value, axis.place(fitness), fitness];
    const points = variable.values.map((value, k) => spot(value, data.fitness[k]));
    draw("slice", variableAxis(variable, BELOW), axis.option, [
      dots("evaluation", points.slice(0, data.feasible), BLUE + "55", 5),
      dots("infeasible", points.slice(data.feasible), GREY + "77", 5),
      line("best at each value", variable.profile.map(each => spot(...each)), ORANGE, { z: 5 }),
      dots("best", [spot(variable.best, data.best)], RED, 14, STAR),
    ], value => [`${variable.name} = ${text(variable, value[0])}`, `Fitness ${short(value[2])}`]);
  };

  const drawMap = (i, j) => {
    const [across, up] = [data.variables[i], data.variables[j]];
    const points = data.fitness.map((fitness, k) => [across.values[k], up.values[k], fitness, k]);
    const outlines = (name, shapes, color) => i === data.plane[0] && j === data.plane[1]
      ? shapes.map(shape => line(name, shape, color, { showSymbol: false, silent: true, lineStyle: { width: 1 } }))
      : [];
    draw("map", variableAxis(across, BELOW), variableAxis(up, {}), [
      dots("evaluation", points.slice(0, data.feasible).reverse(), BLUE, 6, { z: 3 }),
      dots("infeasible", points.slice(data.feasible), GREY + "55", 4, { symbol: "rect" }),
      ...outlines("trap", data.traps, ORANGE),
      ...outlines("cube", data.cubes, GREEN),
      dots("best", [[across.best, up.best, data.best]], RED, 14, STAR),
    ], value => [`${across.name} = ${text(across, value[0])}`, `${up.name} = ${text(up, value[1])}`,
      `Fitness ${short(value[2])}`], data.feasible === 0 ? {} : {
      visualMap: { seriesIndex: 0, dimension: 3, min: 0, max: Math.max(1, data.feasible - 1), hoverLink: false,
        text: ["worse", "better"], orient: "horizontal", left: "center", bottom: 22, itemWidth: 10, itemHeight: 110,
        inRange: { color: ["#08306b", "#4292c6", "#f0e442"] } },
      grid: { left: 12, right: 24, top: 36, bottom: 84, containLabel: true },
    });
  };

  const chooser = (id, first, redraw) => {
    const select = document.getElementById(id);
    data.variables.forEach((variable, i) => select.add(new Option(variable.name, i)));
    select.selectedIndex = first;
    select.addEventListener("change", redraw);
    return select;
  };

  if (data.curve.length > 0) {
    drawProgress();
  }
  if (data.variables.length > 0) {
    const along = chooser("along", 0, () => drawSlice(data.variables[along.selectedIndex]));
    drawSlice(data.variables[0]);
  }
  if (data.variables.length > 1) {
    const first = data.chosen && !data.plane.includes(-1) ? data.plane : [0, 1];
    const redraw = () => drawMap(across.selectedIndex, up.selectedIndex);
    const across = chooser("across", first[0], redraw);
    const up = chooser("up", first[1], redraw);
    redraw();
  }
  addEventListener("resize", () =>
    document.querySelectorAll(".chart").forEach(element => echarts.getInstanceByDom(element)?.resize()));
})();
