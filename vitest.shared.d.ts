export const BUILT_PACKAGES: RegExp;
export function sharingProcesses<Project>(root: string, project: Project): Project[];
