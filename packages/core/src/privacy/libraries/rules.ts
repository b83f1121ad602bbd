export { withoutLibraryData } from './library-data'
export type { LibraryRules } from './library-rules'
export { hideLibraryText } from './library-text'
