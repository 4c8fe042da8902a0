/** The key of a document's property that is true while its hosts attach panels for printing. */
export const isPrinting = Symbol.for('tab-host.isPrinting');
