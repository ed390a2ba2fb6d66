// The trade space as a heat map, and the burn that is picked in it.
import {chart} from './chart.js';
import {badge, facts, fill, html, later, list, note, save, svg, table} from './dom.js';
import {HOUR, figure, metres, millis, probability, utc} from './format.js';

const BANDS = [1e-4, 1e-5, 1e-6, 1e-8, 1e-10, 0];
const band = pc => `band${BANDS.findIndex(least => pc >= least)}`;
const signed = deltaV => `${deltaV > 0 ? '+' : ''}${figure(deltaV, 4)} m/s`;

function heatMap(plan, pick) {
  const cells = plan.trade_space;
  const tca = millis(plan.conjunctions[0].tca);
  const lead = burn => (tca - millis(burn.burn_time)) / HOUR;
  const sizes = [...new Set(cells.map(cell => cell.delta_v_mps))];
  const leads = [...new Set(cells.map(lead))];
  const halfStep = values => values.length > 1 ? (values.at(-1) - values[0]) / (values.length - 1) / 2 : 0.5;
  const range = values => [values[0] - halfStep(values), values.at(-1) + halfStep(values)];
  const plot = chart('Pc after each burn. Move with the arrow keys, and pick with Enter.',
    {range: range(leads), title: 'Hours before TCA'}, {range: range(sizes), title: 'In-track delta-v, m/s'}, window.innerWidth < 700 ? 480 : 680, 360);
  plot.root.setAttribute('role', 'group');
  const width = Math.abs(plot.across(2 * halfStep(leads)) - plot.across(0));
  const height = Math.abs(plot.up(2 * halfStep(sizes)) - plot.up(0));
  const place = cell => ({x: plot.across(lead(cell)) - width / 2, y: plot.up(cell.delta_v_mps) - height / 2, width, height});
  const mark = svg('rect', {class: 'picked'});
  const steps = {ArrowUp: 1, ArrowDown: -1, ArrowRight: sizes.length, ArrowLeft: -sizes.length};
  const choose = cell => {
    Object.entries(place(cell)).forEach(([name, value]) => mark.setAttribute(name, value));
    pick(cell);
  };
  const boxes = cells.map((cell, i) => svg('rect', {
    ...place(cell), class: `cell ${band(cell.pc)}`, role: 'button', tabindex: i === 0 ? 0 : -1,
    onclick: () => choose(cell),
    onkeydown: key => {
      if (key.key === 'Enter' || key.key === ' ') choose(cell);
      else if (key.key in steps) boxes[i + steps[key.key]]?.focus();
      else return;
      key.preventDefault();
    },
    onfocus: () => boxes.forEach((box, other) => box.setAttribute('tabindex', other === i ? 0 : -1)),
  }, svg('title', {}, `${signed(cell.delta_v_mps)} at ${utc(cell.burn_time)}: Pc ${probability(cell.pc)}, ${cell.go ? 'go' : 'no-go'}`)));
  plot.plot.append(...boxes,
    ...cells.filter(cell => cell.go).map(cell => svg('circle', {class: 'go', cx: plot.across(lead(cell)), cy: plot.up(cell.delta_v_mps), r: 1.6})), mark);
  if (plan.burn_time) plot.root.append(svg('circle', {class: 'least', cx: plot.across(lead(plan)), cy: plot.up(plan.in_track_mps), r: 6}));
  return plot.root;
}

const legend = () => html('p', {class: 'legend'},
  BANDS.map((least, i) => html('span', {}, html('i', {class: `band${i}`}), least ? `≥ ${least.toExponential(0)}` : 'less')),
  html('span', {}, '· meets the policy'), html('span', {}, '○ least burn'));

function burnDetails(title, plan) {
  if (!plan.burn_time) return [html('p', {}, badge('green', 'no burn'), ' The policy asks for none.'), list(plan.warnings)];
  return [
    html('h3', {}, title, ' ', plan.verdict === 'go' ? badge('green', 'go') : badge('red', 'no-go')),
    facts([['Time, UTC', utc(plan.burn_time)], ['In-track', signed(plan.in_track_mps)],
      [plan.conjunctions[0].pc_is_maximum ? 'Maximum Pc after' : 'Pc after', probability(plan.pc_after)],
      ['Miss after', metres(plan.conjunctions[0].miss_distance_m)]]),
    table([['Rule', rule => rule.description], ['Met', rule => rule.passed ? 'yes' : badge('red', 'no')]], plan.rules),
    list(plan.warnings),
    html('button', {class: 'primary', onclick: () => save('burn.opm', plan.opm)}, 'Download OPM')];
}

/** A report has no server to work out a burn, so it shows what the cell holds. */
const cellDetails = cell => [
  html('h3', {}, 'This burn ', cell.go ? badge('green', 'go') : badge('red', 'no-go')),
  facts([['Time, UTC', utc(cell.burn_time)], ['In-track', signed(cell.delta_v_mps)],
    [cell.pc_is_maximum ? 'Maximum Pc after' : 'Pc after', probability(cell.pc)], ['Miss after', metres(cell.miss_distance_m)]]),
  note('For its OPM, give this burn to nearpass avoid.')];

export function avoidance(plan, judge) {
  const details = html('div', {class: 'burn', 'aria-live': 'polite'});
  const showLeast = () => fill(details, burnDetails(plan.verdict === 'go' ? 'The least burn' : 'The best burn found', plan));
  const pick = cell => fill(details,
    judge ? later(judge(cell), judged => burnDetails('This burn', judged)) : cellDetails(cell),
    html('button', {onclick: showLeast}, 'Back to the advice'));
  showLeast();
  return [
    html('div', {class: 'split'}, plan.trade_space.length > 0 && html('div', {}, heatMap(plan, pick), legend()), details),
    note(`Burns are by ${plan.object_name || plan.object_id}, for this event alone. Before you fly one, check it against the satellite’s other events and the catalogue with nearpass avoid.`)];
}
