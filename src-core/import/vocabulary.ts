// The short forms and the other languages in which ERP systems write the names that the tables declare.

const SHORT_FORMS: Record<string, string> = {
  no: 'number nbr num nr',
  code: 'cd',
  date: 'dt',
  quantity: 'qty qnty',
  order: 'ord',
  operation: 'op oper opr',
  sequence: 'seq',
  machine: 'mach mch',
  center: 'ctr cntr centre',
  work: 'wrk',
  group: 'grp',
  customer: 'cust',
  required: 'reqd',
  material: 'mat matl mtl',
  component: 'comp',
  delivery: 'del deliv dlv',
  item: 'itm',
};

/** Other English names, and those in German, French and Spanish. The more telling of two comes first. */
// prettier-ignore
const OTHER_NAMES: Record<string, string> = {
  Machines: 'Maschinen, Arbeitsplätze, Postes de charge, Máquinas',
  Routings: 'Arbeitspläne, Arbeitsplan, Gammes, Gamme, Rutas, Hojas de ruta',
  Orders: 'Aufträge, Kundenaufträge, Fertigungsaufträge, Commandes, Pedidos',
  Items: 'Artikelstamm, Materialstamm, Articles, Artículos',
  BOM: 'Stückliste, Stücklisten, Nomenclature, Nomenclatures, Lista de materiales',
  Shifts: 'Schichten, Horaires, Turnos',
  Holidays: 'Feiertage, Jours fériés, Festivos',
  Order: 'Auftrag, Auftragsnummer, Auftragsnr, Kundenauftrag, Fertigungsauftrag, Commande, N° commande, Ordre de fabrication, Pedido, Nº pedido, Orden de fabricación',
  Item: 'Artikelnummer, Artikelnr, Materialnummer, Teilenummer, Sachnummer, Artikel, Code article, Produit, Código artículo, Artículo, Producto',
  Quantity: 'Qty required, Required qty, Qty due, Quantity to produce, Open qty, Qty open, Menge, Auftragsmenge, Stückzahl, Quantité, Qté, Cantidad',
  Due: 'Dock date, Basic finish, Basic finish date, Liefertermin, Lieferdatum, Endtermin, Date de livraison, Échéance, Fecha de entrega, Fecha entrega',
  Customer: 'Kunde, Cliente',
  Machine: 'Asset, Asset no, Asset ID, Maschine, Maschinennummer, Máquina',
  'Work center': 'Resource group, Resource group ID, Arbeitsplatz, Maschinengruppe, Poste de charge, Centro de trabajo',
  Step: 'Vorgang, Vorgangsnummer, Arbeitsgang, Opération, Phase, Operación, Fase',
  'Setup time': 'Rüstzeit, Temps de réglage, Temps de préparation, Tiempo de preparación',
  'Run time': 'Stückzeit, Zykluszeit, Temps unitaire, Temps de cycle, Tiempo de ciclo, Tiempo unitario',
  'Run min': 'Mins each, Minutes each',
  Parent: 'Baugruppe, Composé, Padre',
  Component: 'Komponente, Composant, Componente',
  Stock: 'Bestand, Lagerbestand, Existencias',
  Calendar: 'Kalender, Schichtmodell, Calendrier, Calendario',
  Days: 'Tage, Wochentage, Jours, Días',
  From: 'Von, Beginn, Début, Desde, Inicio',
  To: 'Bis, Ende, Fin, Hasta',
  Date: 'Datum, Fecha',
};

const LONG_FORMS = new Map(
  Object.entries(SHORT_FORMS).flatMap(([long, shorts]) => shorts.split(' ').map((short) => [short, long])),
);
const LEADING = ['date', 'quantity', 'no'];

/** The same for `Ord Qty`, `ORDER_QUANTITY` and `QtyOrd`. */
export function spelledOut(name: string): string {
  const words = name
    .replace(/['’]/g, '')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .replace('#', ' no')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .map((word) => LONG_FORMS.get(word) ?? word);
  return (LEADING.includes(words[0]) ? [...words.slice(1), words[0]] : words).join('');
}

/** Systems that have no umlauts write `ue` for `ü`. */
const withoutAccents = (name: string): string =>
  spelledOut(name.normalize('NFKD').replace(/\p{M}/gu, '')).replace(/(?<=[aou])e/g, '');

export interface Translation {
  name: string;
  /** Its place among the words for that name. */
  rank: number;
}

const TRANSLATIONS = new Map(
  Object.entries(OTHER_NAMES).flatMap(([name, others]) =>
    others.split(', ').map((other, rank): [string, Translation] => [withoutAccents(other), { name, rank }]),
  ),
);

export const translationOf = (text: string): Translation | undefined => TRANSLATIONS.get(withoutAccents(text));
