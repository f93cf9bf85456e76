// Puts the page together: a sweep's curve, then one plan or two side by side.

const space = projectSpace(data);
const plans = html("div", { class: `plans ${data.series.length > 1 ? "pair" : ""}` });
let maps = [];

function tiles(plan, unserved) {
  const tile = (label, value, note, tone = "") =>
    html(
      "div",
      { class: "card" },
      html("dt", {}, label),
      html("dd", { class: `value ${value.length > 13 ? "long" : ""}` }, html("bdi", {}, value)),
      html("dd", { class: `note ${tone}` }, note),
    );
  const fixed = plan.sites.filter((site) => site.fixed).length;
  const optimal = plan.status === "optimal";
  const standing = (bound, text) =>
    optimal
      ? ["proven optimal", "good"]
      : [bound > 0 ? `lower bound ${text(bound)}` : "not proven optimal"];
  const radiusNote =
    data.kind === "evaluation" || data.countsSites
      ? ["the worst case"]
      : standing(plan.lowerBound, radiusText);
  const sitesNote =
    data.kind !== "evaluation" && data.countsSites
      ? standing(plan.pLowerBound, String)
      : [
          fixed
            ? `${fixed} fixed, ${plan.sites.length - fixed} new`
            : `for ${count(plan.site.length, "client")}`,
        ];
  const farSite = plan.sites[(plan.backupSite ?? plan.site)[plan.critical]];
  return html(
    "dl",
    { class: "tiles" },
    tile(
      data.clients.weight ? "Weighted radius" : "Radius",
      radiusText(plan.radius),
      ...radiusNote,
    ),
    tile("Open sites", String(plan.sites.length), ...sitesNote),
    tile(
      "Mean distance",
      distanceText(plan.meanDistance, 4),
      unserved ? `without ${unserved} unserved` : "from site to client",
    ),
    tile(
      "Worst-served client",
      clientName(plan.critical),
      `${plan.backupSite ? "backed up" : "served"} by site ${siteName(farSite)}`,
    ),
  );
}

/** `other` is the result beside this one, if there is one. */
function planView(name, plan, other) {
  const heading =
    (name !== "" || data.kind === "sweep") &&
    html(
      "div",
      { class: "plan-heading" },
      html("h2", {}, name || plan.answer),
      html("p", {}, name ? `${plan.answer} ${plan.proof}` : plan.proof),
    );
  if (!plan.sites) return html("section", { class: "plan" }, heading);
  const map = new PlanMap(plan, data.space === "stars" ? projectSpace(starLayout(plan)) : space);
  maps.push(map);
  const outliers = plan.site.map((_, client) => client).filter((client) => plan.site[client] < 0);
  const searched = data.kind !== "evaluation";
  return html(
    "section",
    { class: "plan" },
    heading,
    tiles(plan, outliers.length),
    map.card,
    html(
      "div",
      { class: "charts" },
      loadChart(plan),
      distanceChart(plan, Math.max(plan.radius, other?.radius ?? 0)),
      searched && plan.history.value.some((value) => value !== null) && progressChart(plan),
    ),
    html(
      "div",
      { class: "tables" },
      siteTable(plan, other, (rank) => map.locate(rank)),
      outliers.length > 0 && outlierTable(outliers),
    ),
    searched &&
      html(
        "p",
        { class: "note" },
        `Algorithm ${plan.algorithm}, seed ${plan.seed}, ${number(plan.seconds, 2)} s.`,
      ),
  );
}

/** Letters the open sites, so that one in both plans of a comparison has the same mark in both. */
function markSites(results) {
  const sites = results.flatMap((result) => result?.sites ?? []);
  const places = [...new Set(sites.map((site) => site.place))].sort((a, b) => a - b);
  const marks = new Map(places.map((place, i) => [place, letters(i)]));
  for (const site of sites) site.mark = marks.get(site.place);
}

/** Shows one result of each series. */
function showPlans(results) {
  maps.forEach((map) => map.stop());
  maps = [];
  markSites(results);
  plans.replaceChildren(
    ...results.flatMap((result, i) =>
      result ? planView(data.series[i].name, result, results[1 - i]) : [],
    ),
  );
  maps.forEach((map) => map.start());
  if (maps.length === 2) maps.forEach((map, i) => map.lead(maps[1 - i]));
}

function showSweep(main) {
  const byP = data.series.map(
    (series) => new Map(series.results.map((result) => [result.p, result])),
  );
  const ps = [...new Set(byP.flatMap((results) => [...results.keys()]))].sort((a, b) => a - b);
  const steps = ps.map((p) => ({ p, results: byP.map((results) => results.get(p)) }));
  const mapped = steps.filter((step) => step.results.some((result) => result?.sites));
  const picker = html(
    "select",
    { id: "p", change: () => choose(Number(picker.value)) },
    mapped.map((step) => html("option", { value: step.p }, count(step.p, "site"))),
  );

  /** Shows the first mapped plan with at least p sites. */
  function choose(p) {
    const step = mapped.find((candidate) => candidate.p >= p) ?? mapped.at(-1);
    picker.value = step.p;
    showPlans(step.results);
  }

  if (mapped.length === 0) {
    main.append(sweepTable(steps));
    return;
  }
  const thinned = steps.some((step) =>
    step.results.some((result) => result?.radius != null && !result.sites),
  );
  main.append(
    html("div", { class: "sweep" }, sweepChart(choose), sweepTable(steps)),
    html(
      "p",
      { class: "picker" },
      html("label", { for: "p" }, "Show the plan with"),
      picker,
      thinned &&
        html("span", { class: "note" }, "To keep this file small, it maps only some of the plans."),
    ),
    plans,
  );
  choose(data.series.at(-1).plateau ?? Infinity);
}

if (data.kind === "sweep") {
  showSweep(document.querySelector("main"));
} else {
  document.querySelector("main").append(plans);
  showPlans(data.series.map((series) => series.results[0]));
}
