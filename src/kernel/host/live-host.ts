export const createLiveHost = (o: any): any => o;
