/** In the order in which the screen leads through them. */
export const STEPS = [
  { value: 'load', label: 'Load', question: 'Which work center limits the plant?' },
  { value: 'mix', label: 'Mix', question: 'Which products earn most in the constraint’s time?' },
  { value: 'drum', label: 'Drum', question: 'In what order does the constraint work?' },
  { value: 'releases', label: 'Releases', question: 'When is work let in, to keep the drum fed and no more?' },
  { value: 'board', label: 'Buffer board', question: 'What has to be expedited now?' },
  { value: 'size', label: 'Buffer size', question: 'How long before its turn should material be there?' },
  { value: 'score', label: 'Score', question: 'How closely did each work center keep to the published plan?' },
] as const;

export type StepId = (typeof STEPS)[number]['value'];
