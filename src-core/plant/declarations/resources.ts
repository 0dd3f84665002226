// The plan start, and what does the work and when.
import { AID, CALENDAR, FAMILY, FROM, MACHINE, QUANTITY, RESOURCE, TO, WORK_CENTER } from './aliases';
import type { Table } from './column';

export const period = {
  resource: {
    header: 'Resource',
    kind: 'code',
    key: true,
    aliases: [...RESOURCE, 'Line'],
    help: 'A machine, a work center, or blank for all.',
  },
  from: {
    header: 'From',
    kind: 'moment',
    key: true,
    required: true,
    aliases: [...FROM, 'Date', '날짜', '일자'],
    help: 'When it begins.',
  },
  to: {
    header: 'To',
    kind: 'moment',
    aliases: TO,
    help: 'When it ends. A date with no time includes that day. Blank: the end of the From day.',
  },
} as const;

export const RESOURCE_TABLES = {
  settings: {
    help: 'Settings of the whole plant.',
    aliases: ['Setting', 'Parameters', 'Options', '설정'],
    columns: {
      setting: {
        header: 'Setting',
        kind: 'code',
        key: true,
        required: true,
        aliases: ['Name', 'Parameter', 'Key', '설정', '항목'],
        help: '"Plan start": the moment before which nothing is planned. Without it, the start of today.',
      },
      value: { header: 'Value', kind: 'text', aliases: ['값', '설정값'], help: 'For Plan start, a date and time.' },
    },
  },
  machines: {
    help: 'Machines, lines and benches. Each does one thing at a time.',
    required: true,
    aliases: [
      'Machine',
      'Machine list',
      'Work centers',
      'Work centres',
      'Resources',
      'Equipment',
      '설비',
      '설비목록',
      '설비마스터',
      '기계',
    ],
    columns: {
      machine: {
        header: 'Machine',
        kind: 'code',
        key: true,
        required: true,
        // prettier-ignore
        aliases: [
          ...MACHINE, 'Resource', 'Resource code', 'Code', '자원', 'Resource ID', 'Machine name', '설비명', 'Name',
        ],
        help: 'The code of the machine.',
      },
      workCenter: {
        header: 'Work center',
        kind: 'code',
        aliases: [...WORK_CENTER, 'Group'],
        help: 'A group of machines that a routing can name as one.',
      },
      calendar: {
        header: 'Calendar',
        kind: 'code',
        aliases: CALENDAR,
        help: 'A calendar of the shifts table. Blank: open around the clock.',
      },
      family: {
        header: 'Family',
        kind: 'code',
        aliases: [...FAMILY, 'Current family'],
        help: 'What it is set up for at the plan start.',
      },
    },
  },
  shifts: {
    help: 'The weekly working hours of each calendar.',
    aliases: ['Shift', 'Calendars', 'Calendar', 'Working hours', '근무', '근무시간', '근무조', '교대', '달력'],
    columns: {
      calendar: {
        header: 'Calendar',
        kind: 'code',
        key: true,
        required: true,
        aliases: CALENDAR,
        help: 'The name that machines refer to.',
      },
      days: {
        header: 'Days',
        kind: 'weekdays',
        key: true,
        required: true,
        aliases: ['Day', 'Weekdays', 'Weekday', 'Day of week', 'Working days', '근무일', '요일', '근무요일'],
        help: 'The days on which the shift begins: Sat, or Mon-Fri.',
      },
      from: { header: 'From', kind: 'clock', key: true, required: true, aliases: FROM, help: 'When the shift begins.' },
      to: {
        header: 'To',
        kind: 'clock',
        required: true,
        aliases: TO,
        help: 'When it ends. At or before From: on the next day. 24:00 is midnight.',
      },
    },
  },
  downtime: {
    help: 'Holidays, maintenance and breakdowns.',
    aliases: ['Downtimes', 'Holidays', 'Maintenance', 'Breakdowns', '비가동', '휴무', '휴무일', '휴일', '공휴일'],
    columns: {
      ...period,
      reason: {
        header: 'Reason',
        kind: 'text',
        aliases: ['Cause', 'Description', '사유'],
        help: 'Why the machine is closed.',
      },
    },
  },
  overtime: {
    help: 'Working time beyond the shifts. Where both apply, downtime wins.',
    aliases: ['Extra shifts', '잔업', '특근', '연장근무'],
    columns: period,
  },
  aids: {
    help: 'Tools, fixtures or crews that an operation needs beside its machine.',
    aliases: ['Tools', 'Fixtures', 'Tooling', '공구', '치공구', '금형'],
    columns: {
      aid: { header: 'Aid', kind: 'code', key: true, required: true, aliases: AID, help: 'The code of the aid.' },
      count: {
        header: 'Count',
        kind: 'integer',
        aliases: [...QUANTITY, 'Quantity', 'Available', '개수', '보유수량'],
        help: 'How many there are. Blank: 1.',
      },
    },
  },
} as const satisfies Record<string, Table>;
