// What the command needs to declare its flags, without pulling in the readers.
export { fieldNames } from '../../formats/intake/columns/fields';
export { EXPORT_FORMATS } from '../../formats/write/types';
