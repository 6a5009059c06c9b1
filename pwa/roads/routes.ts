/** The addresses of the roads without data. */
export const roads = { sms: "#/sms", handOver: "#/hand-over", carry: "#/carry" };
