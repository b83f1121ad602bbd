import { library } from '../../tsdown.base.ts'

export default { ...library(), outputOptions: { exports: 'named' } }
