<script lang="ts">
// The field lives in components/. This goes once nothing imports it from here.
import MomentField from '../components/MomentField.vue';

export default MomentField;
</script>
