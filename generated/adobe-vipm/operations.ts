// Generated from specs/ by `npm run generate`. Do not edit.
import type { Operation } from "../../src/runtime/operation.js";
import type { Servers } from "../../src/runtime/servers.js";

export const servers: Servers = {
  sandbox: {"api":"https://partnersandbox-stage.adobe.io","token":"https://ims-na1-stg1.adobelogin.com"},
  production: {"api":"https://partners.adobe.io","token":"https://ims-na1.adobelogin.com"},
};

export const tokenOperation: Operation = {id:"tokens.create",method:"POST",path:"/ims/token/v3",retry:"safe",readOnly:true,body:"form",tokenService:true};

export const operations: Operation[] = [
  tokenOperation,
  {id:"health.ping",method:"GET",path:"/ping",retry:"safe",reply:"text",scheme:"apiKey"},
  {id:"health.pingAuthenticated",method:"GET",path:"/partnerservice/ping",retry:"safe",reply:"text"},
  {id:"resellers.list",method:"GET",path:"/v3/resellers",retry:"safe",paging:{style:"offset",items:"accounts",total:"totalCount",offsetParam:"offset",sizeParam:"limit",maxSize:50}},
  {id:"resellers.create",method:"POST",path:"/v3/resellers",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Look for the company with resellers.list, among pending (1002) accounts too, before you create it again."},
  {id:"resellers.get",method:"GET",path:"/v3/resellers/{resellerId}",retry:"safe"},
  {id:"resellers.update",method:"PATCH",path:"/v3/resellers/{resellerId}",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Read the reseller with resellers.get to see whether the change was made."},
  {id:"resellers.listCustomers",method:"GET",path:"/v3/resellers/{resellerId}/customers",retry:"safe",paging:{style:"offset",items:"accounts",total:"totalCount",offsetParam:"offset",sizeParam:"limit",maxSize:50}},
  {id:"customers.create",method:"POST",path:"/v3/customers",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Look for the company with resellers.listCustomers, among pending (1002) accounts too, before you create it again."},
  {id:"customers.get",method:"GET",path:"/v3/customers/{customerId}",retry:"safe"},
  {id:"customers.update",method:"PATCH",path:"/v3/customers/{customerId}",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Read the customer with customers.get before you send the update again, since each update emails the contacts."},
  {id:"customers.listOpenAcquisitions",method:"GET",path:"/v3/customers/{customerId}/open-acquisitions",retry:"safe"},
  {id:"linkedMemberships.list",method:"GET",path:"/v3/linked_membership_groups",retry:"safe"},
  {id:"linkedMemberships.enroll",method:"POST",path:"/v3/customers/{customerId}/linked_membership/enroll/{linkedMembershipId}",retry:"keyed",keyHeader:"x-correlation-id",recovery:"Read the customer with customers.get to see whether it has the linkedMembership."},
  {id:"deployments.list",method:"GET",path:"/v3/customers/{customerId}/deployments",retry:"safe",paging:{style:"link",items:"items",next:"links.next.uri",sizeParam:"limit",maxSize:100}},
  {id:"deployments.create",method:"POST",path:"/v3/customers/{customerId}/deployments",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Look for the address with deployments.list before you create the deployment again."},
  {id:"deployments.get",method:"GET",path:"/v3/customers/{customerId}/deployments/{deploymentId}",retry:"safe"},
  {id:"deployments.update",method:"PATCH",path:"/v3/customers/{customerId}/deployments/{deploymentId}",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Read the deployment with deployments.get to see whether the change was made."},
  {id:"orders.list",method:"GET",path:"/v3/customers/{customerId}/orders",retry:"safe",paging:{style:"link",items:"items",next:"links.next.uri",sizeParam:"limit",maxSize:100}},
  {id:"orders.create",method:"POST",path:"/v3/customers/{customerId}/orders",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"A preview changes nothing; for any other order, look for your externalReferenceId with orders.list before you place it again."},
  {id:"orders.get",method:"GET",path:"/v3/customers/{customerId}/orders/{orderId}",retry:"safe"},
  {id:"orders.update",method:"PATCH",path:"/v3/customers/{customerId}/orders/{orderId}",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Read the order with orders.get to see which externalReferenceId it has."},
  {id:"subscriptions.list",method:"GET",path:"/v3/customers/{customerId}/subscriptions",retry:"safe"},
  {id:"subscriptions.create",method:"POST",path:"/v3/customers/{customerId}/subscriptions",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Look for a scheduled (1009) subscription to the offer with subscriptions.list before you create it again."},
  {id:"subscriptions.get",method:"GET",path:"/v3/customers/{customerId}/subscriptions/{subscriptionId}",retry:"safe"},
  {id:"subscriptions.update",method:"PATCH",path:"/v3/customers/{customerId}/subscriptions/{subscriptionId}",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Read the subscription with subscriptions.get to see which autoRenewal it has."},
  {id:"switchPaths.list",method:"GET",path:"/v3/offer-switch-paths",retry:"safe",paging:{style:"offset",items:"productUpgrades",total:"totalCount",offsetParam:"offset",sizeParam:"limit",maxSize:20}},
  {id:"subscriptions.listSwitchPaths",method:"GET",path:"/v3/customers/{customerId}/subscriptions/{subscriptionId}/offer-switch-paths",retry:"safe",paging:{style:"offset",items:"productUpgrades",total:"totalCount",offsetParam:"offset",sizeParam:"limit",maxSize:20}},
  {id:"transfers.create",method:"POST",path:"/v3/transfers",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"A preview changes nothing; after a commit, look for the customer with resellers.listCustomers under the new reseller."},
  {id:"transfers.get",method:"GET",path:"/v3/transfers/{transferId}",retry:"safe"},
  {id:"memberships.listOffers",method:"GET",path:"/v3/memberships/{membershipId}/offers",retry:"safe"},
  {id:"memberships.createTransfer",method:"POST",path:"/v3/memberships/{membershipId}/transfers",retry:"keyed",keyHeader:"x-correlation-id",body:"json",recovery:"Call memberships.listOffers, which fails with code 5121 while a transfer is under way and with 5118 once it is done."},
  {id:"memberships.getTransfer",method:"GET",path:"/v3/memberships/{membershipId}/transfers/{transferId}",retry:"safe"},
  {id:"flexDiscounts.list",method:"GET",path:"/v3/flex-discounts",retry:"safe",joined:["offer-ids"],paging:{style:"link",items:"flexDiscounts",next:"links.next.uri",sizeParam:"limit",maxSize:50,unsizedBy:"flex-discount-id"}},
  {id:"customers.listFlexDiscounts",method:"GET",path:"/v3/customers/{customerId}/flex-discounts",retry:"safe",paging:{style:"link",items:"flexDiscounts",next:"links.next.uri",sizeParam:"limit",maxSize:50}},
  {id:"prices.list",method:"POST",path:"/v3/pricelist",retry:"safe",readOnly:true,body:"json",paging:{style:"offset",items:"offers",total:"totalCount",offsetParam:"offset",sizeParam:"limit",maxSize:100}},
  {id:"recommendations.get",method:"POST",path:"/v3/recommendations",retry:"safe",readOnly:true,body:"json"},
  {id:"notifications.list",method:"GET",path:"/v3/notifications",retry:"safe",paging:{style:"offset",items:"items",total:"totalCount",offsetParam:"offset",sizeParam:"limit",maxSize:100}},
];
