const INCIDENT =
  /\b(building|structure|cooking|vehicle|brush|grass|rubbish|trash|dumpster|chimney|vegetation|outside) fire\b(?! (sta|dep|dist|co))|false alarm|alarm (system )?activation|detector activation|(vehicle|traffic) (accident|collision)|medical (aid|assist|emergency)|ems call|good intent|gas leak|cancell?ed en ?route/i;

/** Only the commonest kinds: this judges whole columns, not single calls. */
export const isIncidentType = (cell: string): boolean => cell.length < 80 && INCIDENT.test(cell);
