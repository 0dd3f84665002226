export const VIEWS = [
  { value: 'matrix', label: 'Matrix' },
  { value: 'load', label: 'Daily load' },
  { value: 'stock', label: 'Stock' },
  { value: 'costs', label: 'Costs' },
  { value: 'early', label: 'Days early' },
  { value: 'shortfall', label: 'Shortfall' },
  { value: 'notes', label: 'Notes' },
] as const;

export type ViewId = (typeof VIEWS)[number]['value'];
