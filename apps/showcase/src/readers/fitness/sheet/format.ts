import type { TableFormat } from '../../table/format.js';
import type { Table } from '../../table/table.js';
import { STEPS_EXPORTS, type StepsExport } from './exports.js';

export type Field =
  | 'date'
  | 'time'
  | 'end'
  | 'utc-offset'
  | 'person'
  | 'source'
  | 'steps'
  | 'active-minutes'
  | 'fairly-active-minutes'
  | 'very-active-minutes'
  | 'calories';

export type DaysTable = Table<Field, StepsExport>;

// prettier-ignore
export const DAYS_SHEET: TableFormat<Field, StepsExport> = {
  what: 'a step history',
  scenario: 'fitness',
  exports: STEPS_EXPORTS,
  headers: {
    date: [
      'date', 'activity date', 'activity day', 'activity hour', 'activity minute', 'calendar date', 'summary date',
      'date time', 'timestamp', 'start date', 'datum', 'fecha', 'data', 'day', 'day time', 'start time', 'start',
      'dato', 'päivämäärä', 'zeitstempel', 'datum und uhrzeit', 'date et heure', 'horodatage', 'fecha y hora',
      'data e ora', 'data e hora', 'datum en tijd', 'startdatum', 'date de début', 'fecha de inicio',
      'time', 'tag', 'jour', 'día', 'giorno', 'dag', 'päivä',
      // Found only so that their totals can be refused by name.
      'month', 'week',
    ],
    time: ['time', 'start time', 'start', 'time of day', 'hour', 'uhrzeit', 'zeit', 'heure', 'hora', 'ora', 'tijd', 'tid'],
    end: ['end', 'end time', 'end date', 'stop', 'ende', 'endzeit', 'fin', 'einde'],
    // How far the wearer's clock was ahead of UTC. Only known exports have it.
    'utc-offset': [],
    person: ['person', 'person id', 'user', 'user id', 'user name', 'participant', 'participant id', 'id', 'name'],
    source: [
      'source', 'source name', /^(data|steps?|recording)?(source|device|origin)(name|id|uuid|model|type|app)?$/, 'app',
      /^(recorded|measured|tracked)(by|with|on)$/, 'tracker',
      'quelle', 'datenquelle', 'gerät', 'appareil', 'fuente', 'dispositivo', 'fonte', 'bron', 'apparaat', 'källa', 'kilde',
    ],
    steps: [
      'steps', 'step count', 'steps count', 'total steps', 'step total', 'steps total', 'daily steps', 'steps taken',
      'number of steps', 'step', 'schritte', 'schrittzahl', 'pas', 'nombre de pas',
      'pasos', 'passi', 'passos', 'stappen', 'steg', 'skridt', 'skritt', 'askeleet', 'askelmäärä', 'schrittanzahl',
      /^(anzahl|gesamt)(der)?schritte$/, 'schritte gesamt', 'total de pas', /^antall?(steg|skridt|skritt)$/,
      /^(numero|total|recuento|conteggio|contagem|totale)(de|di|dei)?(pasos|passi|passos)$/,
      /^(pasos|passi|passos)(totales|totali|totais)$/, /^(totaal)?(aantal)?stappen$/, 'stappentelling',
    ],
    'active-minutes': [
      'active minutes', 'move minutes count', 'move minutes', 'minutes active', 'active mins', 'active min',
      'total active minutes', 'activity minutes', 'exercise minutes', 'apple exercise time', 'exercise time',
      'active time', 'aktive minuten', 'anzahl der aktivitätsminuten', 'aktivitätsminuten', 'minutes actives',
      'nombre de minutes actives', 'minutos activos', 'minutos de actividad', 'minuti attivi', 'minutos ativos',
      'actieve minuten', 'aktiva minuter', 'aktive minutter', 'minutes', 'active',
    ],
    'fairly-active-minutes': ['fairly active minutes', 'minutes fairly active', 'minuten mit relativ hoher aktivität'],
    'very-active-minutes': ['very active minutes', 'minutes very active', 'minuten mit sehr hoher aktivität'],
    calories: [
      'calories burned', 'calories burnt', 'calories', 'total calories', 'active calories', 'activity calories',
      'active energy', 'active energy burned', 'energy', 'kcal', 'calories kcal', 'calorie',
      'verbrannte kalorien', 'kalorien', 'calories brûlées', 'calorías quemadas', 'calorías', 'calorie bruciate',
      'calorias queimadas', 'verbrande calorieën', 'calorieën', 'kalorier', 'kalorit',
    ],
  },
  key: 'date',
  disqualifiers: ['goal', 'target'],
  required: [['date'], ['steps']],
  sections: ['activities', 'aktivitaten', 'activites', 'actividades', 'attivita', 'activiteiten'],
};
