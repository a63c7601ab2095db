import SearchBox from "vitepress/dist/client/theme-default/components/VPLocalSearchBox.vue";
import { defineComponent, h, ref } from "vue";

/** VitePress's search, for the frame in a reference's dialog. It opens and closes with that dialog. */
export default defineComponent(() => {
  const dialog = frameElement?.closest("dialog");
  if (!dialog) return () => h(SearchBox);

  document.documentElement.classList.add("search-frame");
  const isOpen = ref(dialog.open);
  new MutationObserver(() => {
    isOpen.value = dialog.open;
  }).observe(dialog, { attributeFilter: ["open"] });
  return () => isOpen.value && h(SearchBox, { onClose: () => dialog.close() });
});
