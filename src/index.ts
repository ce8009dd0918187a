import { define } from './elements/define.js';
import * as elements from './elements/index.js';

export * from './elements/index.js';
export { request } from './ajax/request.js';
export { setMessages } from './core/messages.js';
export { provide, scopeOf } from './core/scope.js';
export * from './elements/validation/api.js';
export type { PushErrorDetail, PushMessageDetail, PushReconnectDetail } from './ajax/push/types.js';
export type { FailureReason, RequestDetail, RequestEvent, RequestOptions } from './ajax/types.js';
export type { PopupDetail, PopupParameters } from './core/popup.js';
export type { CsvOptions } from './data/files/write-csv.js';
export type { CompositeCriterion, Condition, Criterion, ExpressionCriterion } from './data/criteria.js';
export type { TableQuery } from './data/row-model.js';
export type { SortKey } from './data/sort.js';
export type { FileRequestDetail, UploadCompleteDetail, UploadProgressDetail } from './elements/inputs/upload/types.js';
export type { CalendarDay } from './elements/inputs/calendar/days.js';
export type { CalendarDetail } from './elements/inputs/calendar/picker.js';
export type { DayEvent, DayResource, EventChangeDetail, EventClickDetail } from './elements/day-table/types.js';
export type { DragDetail, DragEndDetail, DropDetail } from './elements/drag/types.js';
export type { ItemChangeDetail } from './elements/panels/toggle-panel.js';
export type { Constraints } from './data/validation/constraints.js';
export type { StandardSchema } from './data/validation/standard-schema.js';
export type { ValidatorDetail } from './elements/validation/validator.js';
export type { ColumnFormat } from './elements/table/format.js';
export type * from './elements/table/public-types.js';

define(...Object.values(elements));
