import { describe, expect, test } from 'vitest';
import { paperCases } from '../../../src-core/cycles/paper/cases';
import { changeoverExperiment } from '../../../src-core/cycles/paper/experiment';
import { NOISES } from '../../../src-core/cycles/settings';

const result = changeoverExperiment(paperCases(), 1, 10);
const ratio = (number, noise, rule) =>
  result.ratios.find((each) => each.case === number && each.noise === noise && each.rule === rule).value;

describe.each([
  [1, 0.394027, [2828.99, 3651.48, 11322.77], { 'perkins-kumar': 9.332, lin: 9.332, dbl: 1.675, stay: 0.703 }, 0.76],
  [2, 0.496525, [1959.98, 2939.39, 11322.77], { 'perkins-kumar': 5.206, lin: 4.728, dbl: 1.078, stay: 0.757 }, 0.8],
  [3, 0.586824, [1800.36, 2529.82, 7844.65], { 'perkins-kumar': 1.81, lin: 1.649, dbl: 1.109, stay: 1.012 }, 1.07],
])('case %i', (number, bound, cycles, reference, mostOfStay) => {
  test('has its bound and its target cycles', () => {
    expect(result.cases[number - 1].bound).toBeCloseTo(bound, 6);
    expect(result.cases[number - 1].cycleDays).toEqual(cycles.map((days) => expect.closeTo(days, 2)));
  });

  test('costs what an independent simulation found, without noise', () => {
    for (const [rule, value] of Object.entries(reference)) expect(ratio(number, 'none', rule)).toBeCloseTo(value, 2);
  });

  test.each(NOISES)('with %s noise, stay beats dbl, and dbl both rivals', (noise) => {
    const of = (rule) => ratio(number, noise, rule);
    expect(of('dbl')).toBeLessThan(Math.min(of('lin'), of('perkins-kumar')));
    expect(of('stay')).toBeLessThan(Math.min(of('dbl'), mostOfStay));
  });
});

test("all 27 ratios are within 15% of the paper's", () => {
  const printed = result.ratios.filter(({ paper }) => paper !== null);
  expect(printed).toHaveLength(27);
  for (const { value, paper } of printed) expect(Math.abs(value / paper - 1)).toBeLessThan(0.15);
});

test('where changeovers cost little, the time for them sets the bound', () => {
  expect(result.bounds.noSetupCost).toBeCloseTo(0.110908, 6);
  expect(result.bounds.hundredthSetupCost).toBeCloseTo(0.118882, 6);
});

test('the worked example stretches by 1.10', () => expect(result.workedAlpha).toBeCloseTo(1.1, 9));

test('each rule opens as it should', () => {
  const lines = result.openings.map(({ rule, alpha, item, then, day }) => [rule, alpha.toFixed(3), item, then, day]);
  expect(lines).toEqual([
    ['dbl', '1.000', 'P1', 'P2', 765],
    ['stay', '1.000', null, 'P1', 2550],
    ['stay', '1.158', 'P2', 'P1', 870],
    ['dbl', '1.158', 'P2', 'P1', 870],
    ['perkins-kumar', '1.158', 'P2', 'P3', 870],
    ['lin', '1.158', 'P2', 'P1', 870],
  ]);
});

test('the targets follow the forecast', () => expect(result.risingCost).toBeCloseTo(0.653, 3));
