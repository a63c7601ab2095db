import type { AddressInput, ApiAddress, ApiContact, ContactInput } from "../../../generated/adobe-vipm/schemas.js";
import { PENDING } from "./records.js";
import { refuse } from "./refuse.js";

/** What the profiles of resellers and customers have in common. */
interface Profile<Address, Contact> {
  companyName: string;
  preferredLanguage: string;
  address: Address;
  contacts: Contact[];
}

type GivenProfile = Profile<AddressInput, ContactInput>;
type StoredProfile = Profile<ApiAddress, ApiContact>;

export function addressOf(address: AddressInput): ApiAddress {
  return { addressLine2: "", phoneNumber: "", ...address };
}

export function profileOf({ companyName, preferredLanguage, address, contacts }: GivenProfile): StoredProfile {
  return { companyName, preferredLanguage, address: addressOf(address), contacts: contacts.map(contactOf) };
}

/** The profile that an update would leave. A contact whose email address is known keeps its name. */
export function updatedProfile(
  { status, companyProfile: current }: { status: string; companyProfile: StoredProfile },
  given: GivenProfile,
): StoredProfile {
  if (status === PENDING) refuse("1125");
  const changed = [
    given.companyName !== current.companyName && "companyProfile.companyName",
    given.address.country !== current.address.country && "companyProfile.address.country",
    given.address.region !== current.address.region && "companyProfile.address.region",
  ].filter((field) => field !== false);
  if (changed.length > 0) refuse("1119", ...changed);
  // An account needs a contact, yet some of Adobe's examples update one with none.
  if (given.contacts.length === 0) return { ...profileOf(given), contacts: current.contacts };
  const known = new Map(current.contacts.map((contact) => [contact.email.toLowerCase(), contact]));
  const contacts = given.contacts.map((contact) => {
    const { firstName, lastName } = known.get(contact.email.toLowerCase()) ?? contact;
    return { ...contact, firstName, lastName };
  });
  return profileOf({ ...given, contacts });
}

function contactOf(contact: ContactInput): ApiContact {
  return { phoneNumber: "", ...contact };
}
