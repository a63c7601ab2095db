import type { ApiDocument } from "../../../generated/razorpay/schemas.js";
import { Upload, uploadOf } from "../core/upload.js";
import type { Kind, Row } from "./account.js";
import { refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

interface DocumentRow extends Row<ApiDocument> {
  file: Upload;
}

export const DOCUMENTS: Kind<DocumentRow> = {
  name: "Documents",
  prefix: "doc",
  unknown: "Invalid file id provided or merchant is unauthorized to access the fileId(s) provided",
};

const TYPES = new Map([
  ["jpg", "image/jpeg"],
  ["jpeg", "image/jpeg"],
  ["png", "image/png"],
  ["pdf", "application/pdf"],
]);

export const documents: Resource = {
  handlers: {
    "documents.create"(account, { body }) {
      const { name, bytes } = uploadOf(body, "file") ?? refuse("The file field is required.", { field: "file" });
      const type =
        TYPES.get(name.toLowerCase().split(".").at(-1) ?? "") ??
        refuse(`The file must be a file of type: ${[...TYPES.keys()].join(", ")}.`, { field: "file" });
      const entity: ApiDocument = {
        id: account.newId(DOCUMENTS),
        entity: "document",
        purpose: body.purpose,
        name,
        mime_type: type,
        size: bytes.length,
        created_at: account.now,
      };
      return account.add(DOCUMENTS, { entity, file: new Upload(name, type, bytes) }).entity;
    },

    "documents.get": (account, { ids }) => account.find(DOCUMENTS, ids.document_id).entity,

    "documents.getContent": (account, { ids }) => account.find(DOCUMENTS, ids.document_id).file,
  },
};
