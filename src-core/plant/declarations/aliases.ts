// Headers that several tables take for the same column.

// prettier-ignore
export const ITEM = ['Item code', 'Item no', 'Item ID', 'Part', 'Part no', 'Part code', 'Product', 'Product code', 'Product no', 'Product ID', 'Part ID', 'Material', 'Material no', 'Material code', 'Article', 'Article no', 'SKU', 'P/N', 'Part num', 'Ordered item', 'Stock code', '품목', '품번', '품목코드', '품목번호', '제품', '제품코드', '제품번호', '자재', '자재코드', '자재번호', '부품번호'] as const;
/** These count only where no column has the code. */
export const ITEM_NAME = ['Item name', 'Part name', 'Product name', '품명', '품목명', '제품명'] as const;
// prettier-ignore
export const MACHINE = [
  'Machine code', 'Machine ID', 'Machine no', 'Equipment', 'Equipment ID', 'M/C', '설비', '설비코드', '설비번호', '기계',
  '기계번호', '장비', '호기',
] as const;
// prettier-ignore
export const WORK_CENTER = [
  'Work centre', 'Work center code', 'Work center ID', 'Work ctr', 'WC', 'Machine group', '작업장', '작업장코드',
  '설비그룹',
] as const;
// prettier-ignore
export const RESOURCE = [
  'Resource code', 'Resource ID', '자원', 'Machine', ...MACHINE, 'Work center', ...WORK_CENTER,
  'Machine / work center', 'Machine name', '설비명', 'Asset', 'Production line', '라인',
] as const;
export const QUANTITY = ['Qty', 'Pcs', 'Pieces', '수량'] as const;
// prettier-ignore
export const STEP = [
  'Step no', 'Operation no', 'Op no', 'Op', 'Op seq', 'Opr seq', 'Operation sequence', 'Seq no', 'Sequence no', 'Seq',
  'Sequence', 'Operation', '공정순서', '공정번호', '순서', '순번', '단계', '공정',
] as const;
// prettier-ignore
export const FROM = [
  'Start', 'Start date', 'Start time', 'Shift start', 'From date', 'From time', 'Begin', '시작', '시작일', '시작일시',
  '시작시간', '시작시각',
] as const;
// prettier-ignore
export const TO = [
  'End', 'End date', 'End time', 'Shift end', 'To date', 'To time', 'Until', 'Finish', '종료', '종료일', '종료일시',
  '종료시간', '종료시각',
] as const;
// prettier-ignore
export const CALENDAR = [
  'Calendar name', 'Calendar code', 'Shift pattern', 'Shift calendar', '근무달력', '달력', '캘린더', '근무조', 'Shift',
] as const;
export const FAMILY = ['Setup family', 'Product family', 'Setup group', '제품군', '품목군'] as const;
export const AID = ['Tool', 'Fixture', 'Die', 'Mold', 'Mould', '공구', '치공구', '금형'] as const;

export const itemKey = {
  header: 'Item',
  kind: 'code',
  key: true,
  required: true,
  aliases: [...ITEM, ...ITEM_NAME],
} as const;
export const resourceKey = { header: 'Resource', kind: 'code', key: true, required: true, aliases: RESOURCE } as const;
