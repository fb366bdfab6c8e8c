/** @fileoverview What-ifs in words. */
import {count} from '../core/format.js';

const PHRASES = {
  avoid(area) {
    const [i, j, radius] = area.split(',');
    return `Avoid ${count(Number(radius), 'cell')} around (${i}, ${j})`;
  },
  fix: (pin) => `Fix ${pin.replace(/@(\d+),(\d+)$/, ' at ($1, $2)')}`,
  drop: (well) => `Drop ${well}`,
  design: () => 'Start from a given design',
  set: (override) => override.replace('=', ' = '),
};

/** One phrase for each thing that was asked, from the request's options to `welltree branch`. */
export function phrases(request) {
  const options = request.asked.split(/ --(?=avoid |fix |drop |design\b|set )/).slice(1);
  const asked = options.map((option) => {
    const [name] = option.split(' ', 1);
    return PHRASES[name](option.slice(name.length + 1));
  });
  return asked.length > 0 ? asked : ['Search again'];
}
