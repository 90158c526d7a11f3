export const studies = () => ({ tabs: [], refresh() {} });
