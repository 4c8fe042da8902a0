/** True on a document while its hosts build panels for the paper. */
export const isPrinting = Symbol.for('tab-host.isPrinting');
