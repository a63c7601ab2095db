/** What the test gives each call: its loopback server, a key pair, and a customer whose `created_at` is of a wrong type. */
export const { baseUrl, privateKey, publicKey, faultyCustomer } = JSON.parse(process.env.GIVEN ?? "") as {
  baseUrl: string;
  privateKey: string;
  publicKey: string;
  faultyCustomer: object;
};
