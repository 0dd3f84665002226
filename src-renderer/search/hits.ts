import { Barcode, Box, Cog, Factory, FileText } from '@lucide/vue';
import type { Component } from 'vue';
import type { Entry, EntryKind } from '../../src-core/insight/lookup';
import { counted, formatMoment, formatQuantity } from '../format';
import { describeKind } from '../material/material-words';
import { describeAmount, describeDue, describeLateness } from '../plan/order-words';
import { useAppStore } from '../stores/app';
import { useInsightStore } from '../stores/insight';
import { useLookupStore } from '../stores/lookup';
import { useNavigationStore } from '../stores/navigation';
import { usePlanStore } from '../stores/plan';

export const KINDS: Record<EntryKind, { name: string; icon: Component }> = {
  order: { name: 'Order', icon: FileText },
  job: { name: 'Job', icon: Barcode },
  item: { name: 'Item', icon: Box },
  machine: { name: 'Machine', icon: Cog },
  'work-center': { name: 'Work center', icon: Factory },
};

export interface Hit {
  about: (string | null | undefined | false)[];
  lateness?: string;
  open(): void;
}

/** What is said of an entry, and where it leads: to the plan or, failing one, to its row of the tables. */
export function useHits(): (entry: Entry) => Hit {
  const [app, plans, navigation] = [useAppStore(), usePlanStore(), useNavigationStore()];
  const [insight, lookup] = [useInsightStore(), useLookupStore()];

  const hits: Record<EntryKind, (entry: Entry) => Hit> = {
    order({ id, index }) {
      const [{ customer, quantity, item }, planned] = [plans.plant!.orders[index], plans.plan?.orderById.get(id)];
      return {
        about: [customer, describeAmount(quantity, item.id), planned && describeDue(planned, plans.plant!.origin)],
        lateness: planned?.lateBy ? describeLateness(planned) : undefined,
        open: () =>
          planned
            ? navigation.showOrder(id)
            : navigation.editRow(
                'orders',
                app.plant!.tables.orders.findIndex((row) => row.order === id),
              ),
      };
    },
    job({ id, index }) {
      const { order, item, quantity } = lookup.jobs[index];
      const next = plans.plan?.orderById.get(order)?.jobs.find(({ job }) => job.job === id)?.operations[0]?.operation;
      const where = next ? `${next.machine}, ${formatMoment(plans.plant!.origin + next.start)}` : 'not in the plan';
      return {
        about: [describeAmount(quantity, item), where],
        open: () =>
          next
            ? navigation.showOrder(order)
            : navigation.editRow(
                'issued',
                app.plant!.tables.issued.findIndex(({ job }) => job === id),
              ),
      };
    },
    item({ id, index }) {
      const item = plans.plant!.items[index];
      return {
        about: [describeKind(item), `${formatQuantity(item.stock)} on hand`],
        open: () =>
          plans.plan ? navigation.showStock(id) : navigation.editRow('items', app.plant!.tables.items[index] && index),
      };
    },
    machine({ id, index }) {
      const [{ workCenter }, queue] = [plans.plant!.machines[index], plans.plan?.queues[index]];
      return {
        about: [workCenter !== id && workCenter, queue && counted(queue.length, 'operation')],
        open: () => (queue?.length ? navigation.showMachine(id) : navigation.editRow('machines', index)),
      };
    },
    'work-center'({ id }) {
      const machines = plans.plant!.machines.filter(({ workCenter }) => workCenter === id);
      return {
        about: [counted(machines.length, 'machine')],
        open: () =>
          plans.plan?.orders.length ? insight.showLoad(id) : navigation.editRow('machines', machines[0].index),
      };
    },
  };
  return (entry) => hits[entry.kind](entry);
}
