/** As a control's `form`, it names none. Enter there then submits no form of the app's that is around the list. */
export const noForm = "lw-no-form";
