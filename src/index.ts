import * as elements from './elements/index.js';
import { define } from './frameworks/define.js';

export * from './elements/index.js';
export { request } from './ajax/request.js';
export { setMessages } from './core/i18n/messages.js';
export { provide, scopeOf } from './core/template/scope.js';
export { notify, type NotifyOptions, type Toast } from './elements/notifications/api.js';
export * from './elements/validation/api.js';
export type { PushErrorDetail, PushMessageDetail, PushReconnectDetail } from './ajax/push/types.js';
export type { FailureReason, RequestDetail, RequestEvent, RequestOptions } from './ajax/types.js';
export type { PopupDetail, PopupParameters } from './core/overlay/popup.js';
export type { CsvOptions } from './data/files/write-csv.js';
export type { CompositeCriterion, Condition, Criterion, ExpressionCriterion } from './data/criteria.js';
export type { TableQuery } from './data/rows/row-model.js';
export type { GroupValue, Summaries, SummaryFunction, SummaryName } from './data/reports/report-query.js';
export type { SortKey } from './data/rows/sort.js';
export type { FileRequestDetail, UploadCompleteDetail, UploadProgressDetail } from './elements/inputs/upload/types.js';
export type { SelectItemDetail } from './elements/inputs/combobox/combobox.js';
export type { MultipleSelect } from './elements/inputs/combobox/select.js';
export type { CalendarDay } from './elements/inputs/calendar/days.js';
export type { CalendarDetail } from './elements/inputs/calendar/picker.js';
export type { DateRangeValue } from './elements/inputs/calendar/range-value.js';
export type { DayEvent, DayResource, EventChangeDetail, EventClickDetail } from './elements/day-table/types.js';
export type { DragDetail, DragEndDetail, DropDetail } from './elements/drag/types.js';
export type * from './elements/iteration/public-types.js';
export type { ItemChangeDetail } from './elements/panels/toggle-panel.js';
export type { HotKeyDetail } from './elements/shell/hot-key.js';
export type { ChartModel, ChartSeries, PointSelectDetail } from './elements/widgets/chart/types.js';
export type { MediaData } from './elements/widgets/media-data.js';
export type { Constraints } from './data/validation/constraints.js';
export type { StandardSchema } from './data/validation/standard-schema.js';
export type { ValidatorDetail } from './elements/validation/validator.js';
export type {
  CellAddress,
  CellRange,
  CellSelectionDetail,
} from './elements/table/features/cell-selection/cell-selection.js';
export type { ColumnFormat } from './elements/table/features/columns/format.js';
export type { GroupToggleDetail } from './elements/table/features/grouping/row-grouping.js';
export type { GroupingChoice } from './elements/table/features/grouping/service.js';
export type { EditChanges } from './data/editing/submission.js';
export type { CellChangeDetail } from './elements/table/features/cell-editing/cell-editing.js';
export type { BeforeEditDetail } from './elements/table/features/cell-editor/cell-editor.js';
export type { RowMoveDetail } from './elements/table/features/row-reordering/row-reordering.js';
export type { SaveDetail } from './elements/table/features/saving/host.js';
export type * from './elements/table/api/public-types.js';
export type * from './elements/tree/public-types.js';

define(...Object.values(elements));
